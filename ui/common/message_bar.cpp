#include "ui/common/message_bar.h"

#include "ui/common/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace jitflow::ui {

MessageBar::MessageBar(QWidget* parent) : QFrame(parent), label_(new QLabel(this)) {
    setObjectName("messageBar");
    label_->setTextFormat(Qt::PlainText);
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* close = new QToolButton(this);
    close->setIcon(themedIcon("close"));
    close->setAutoRaise(true);
    close->setToolTip(tr("Dismiss"));
    close->setAccessibleName(close->toolTip());
    connect(close, &QToolButton::clicked, this, &QWidget::hide);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 4, 4, 4);
    layout->addWidget(label_, 1);
    layout->addWidget(close, 0, Qt::AlignTop);
    hide();
}

void MessageBar::showError(const QString& message) {
    error_ = true;
    showMessage(message, ChartColours::matching(palette()).tardy);
}

void MessageBar::showNotice(const QString& message) {
    error_ = false;
    showMessage(message, ChartColours::matching(palette()).onTime);
}

void MessageBar::hideError() {
    if (error_)
        hide();
}

QString MessageBar::text() const {
    return isHidden() ? QString() : label_->text();
}

void MessageBar::showMessage(const QString& message, const QColor& accent) {
    setStyleSheet(QString("#messageBar { background: %1; border-left: 4px solid %2; }")
                      .arg(translucent(accent, 0.14).name(QColor::HexArgb), accent.name()));
    label_->setText(message);
    show();
}

} // namespace jitflow::ui
