#include "ui/editing/plan_actions.h"

namespace jitflow::ui {

PlanActions::PlanActions(Document& document, QWidget& view)
    : QObject(&view), document_(document), view_(view) {
    connect(&document, &Document::planOpened, this, &PlanActions::enable);
    connect(&document, &Document::selectionChanged, this, &PlanActions::enable);
    view.installEventFilter(this);
}

QAction* PlanActions::add(const ActionLook& look, Needs needs, const std::function<void()>& work) {
    QAction* action = makeAction(this, look, [this, work] { document_.attempt(work); });
    action->setEnabled(false);
    actions_.emplace_back(action, needs);
    return action;
}

bool PlanActions::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        enable();
    return false;
}

void PlanActions::enable() {
    for (const auto& [action, needs] : actions_)
        action->setEnabled(document_.hasPlan() && (needs == Needs::Plan || view_.isVisible()) &&
                           (needs != Needs::Job || document_.selection()));
}

} // namespace jitflow::ui
