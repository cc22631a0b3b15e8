#include "ui/common/message_bar.h"

#include "ui/common/icons.h"
#include "ui/common/theme.h"

#include <QAccessible>
#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace jitflow::ui {

MessageBar::MessageBar(QWidget* parent) : QFrame(parent), label_(new QLabel(this)), offers_(new QHBoxLayout) {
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
    layout->setContentsMargins(14, 4, 4, 4);
    layout->addWidget(label_, 1);
    layout->addLayout(offers_);
    layout->addWidget(close, 0, Qt::AlignTop);
    hide();
}

void MessageBar::showError(const QString& message) {
    showMessage(message, true);
}

void MessageBar::showNotice(const QString& message) {
    showMessage(message, false);
}

void MessageBar::showOutcome(const QString& message) {
    showNotice(message);
    passing_ = true;
}

void MessageBar::offer(QAction& action) {
    auto* button = new QPushButton(action.icon(), action.iconText());
    button->setObjectName("offer");
    button->setToolTip(action.toolTip());
    connect(button, &QPushButton::clicked, &action, &QAction::trigger);
    offers_->addWidget(button, 0, Qt::AlignTop);
}

void MessageBar::hidePassing() {
    if (passing_)
        hide();
}

QString MessageBar::text() const {
    return isHidden() ? QString() : label_->text();
}

void MessageBar::showMessage(const QString& message, bool error) {
    passing_ = error_ = error;
    // This message may come from a click on one of them.
    for (QPushButton* button : findChildren<QPushButton*>("offer")) {
        button->setParent(nullptr);
        button->deleteLater();
    }
    label_->setText(message);
    setAccessibleName(message);
    show();
    update();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    const ChartColours colours = ChartColours::matching(palette());
    const QColor accent = error_ ? colours.tardy : colours.onTime;
    QPainter painter(this);
    painter.fillRect(rect(), translucent(accent, 0.14));
    painter.fillRect(0, 0, 4, height(), accent);
}

} // namespace jitflow::ui
