#pragma once

#include "core/io/wording/update_text.h"
#include "ui/editing/plan_actions.h"

namespace jitflow::ui {

/// What brings the plan up to date: a new export, progress and now. In the lists, null stands for a
/// separator.
class DayActions : public PlanActions {
    Q_OBJECT

public:
    DayActions(Document& open, QWidget& parent);

    QAction* update() const { return actions_.front(); }
    const QList<QAction*>& all() const { return actions_; }
    /// For a click on the chart at that time, and perhaps on the selected job's bar on that machine.
    QList<QAction*> actionsAt(Time time, std::optional<MachineIndex> machine);

signals:
    /// What has changed, and who has turned late.
    void updated(const QString& message, bool needsRepair);

private:
    void report(const io::UpdateText& words);
    void moveOn(Time now, bool asPlanned);
    void askNow(bool asPlanned);
    void showHistory();

    QList<QAction*> actions_;
    QAction* recordHere_ = nullptr;
    QAction* untilHere_ = nullptr;
    Time pointedTime_ = 0;
    StageIndex pointedStage_ = {};
};

} // namespace jitflow::ui
