#include "ui/common/empty_view.h"

#include "ui/common/form_fields.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace jitflow::ui {

EmptyView::EmptyView(const QString& title, const QString& advice, QWidget* parent)
    : QWidget(parent), title_(makeParagraph(title)), advice_(makeParagraph(advice)),
      buttons_(new QHBoxLayout) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    QFont large = font();
    large.setPointSizeF(1.4 * large.pointSizeF());
    title_->setFont(large);
    buttons_->addStretch();
    buttons_->addStretch();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(40, 10, 40, 10);
    layout->setSpacing(14);
    layout->addStretch(2);
    for (QLabel* label : {title_, advice_}) {
        label->setAlignment(Qt::AlignCenter);
        layout->addWidget(label);
    }
    layout->addLayout(buttons_);
    layout->addStretch(3);
}

void EmptyView::setText(const QString& title, const QString& advice) {
    title_->setText(title);
    advice_->setText(advice);
}

void EmptyView::offer(const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        auto* button = new QPushButton(action->icon(), action->iconText());
        button->setToolTip(action->toolTip());
        if (action->menu())
            button->setMenu(action->menu());
        else
            connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons_->insertWidget(buttons_->count() - 1, button);
    }
}

} // namespace jitflow::ui
