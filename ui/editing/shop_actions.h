#pragma once

#include "ui/editing/plan_actions.h"

#include <QAction>
#include <QString>
#include <QWidget>

namespace jitflow::ui {

/// What can be done to the machines, their hours and the plan's dates. In the lists, null stands for a
/// separator.
class ShopActions : public PlanActions {
    Q_OBJECT

public:
    ShopActions(Document& open, QWidget& parent);

    const QList<QAction*>& hours() const { return hours_; }
    const QList<QAction*>& machines() const { return machines_; }
    QAction* promise() const { return promise_; }

signals:
    /// An order has been taken, or a machine added, that only a new run can make use of.
    void runWanted();

private:
    void askStop();
    void askOvertime();
    void askParallelMachine();

    QList<QAction*> hours_;
    QList<QAction*> machines_;
    QAction* promise_;
};

} // namespace jitflow::ui
