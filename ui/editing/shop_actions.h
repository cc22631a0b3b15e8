#pragma once

#include "ui/editing/plan_actions.h"

#include <QAction>
#include <QString>
#include <QWidget>

#include <functional>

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
    /// An order has been taken that only a new run can make room for.
    void runWanted();

private:
    void askStop();
    void askNewMachine();
    void askMachineChange();
    void askMachine(const QString& title, const QString& acceptText,
                    const std::function<void(Draft&, StageIndex)>& apply);

    QList<QAction*> hours_;
    QList<QAction*> machines_;
    QAction* promise_;
};

} // namespace jitflow::ui
