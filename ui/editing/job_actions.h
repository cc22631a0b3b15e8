#pragma once

#include "ui/editing/plan_actions.h"
#include "ui/jobs/job_table.h"

#include <QAction>
#include <QWidget>

namespace jitflow::ui {

/// What can be done to the selected jobs. In the lists, null stands for a separator.
class JobActions : public PlanActions {
    Q_OBJECT

public:
    JobActions(Document& document, JobTable& table, QWidget& view);

    const QList<QAction*>& editing() const { return editing_; }
    const QList<QAction*>& sequencing() const { return sequencing_; }
    const QList<QAction*>& steering() const { return steering_; }

private:
    void addEditing();
    void addSequencing();
    void addSteering();
    void copy();
    void move(int position);
    int firstSelectedPosition() const;
    void askPlace();
    void toggleMust();
    void askFixedStart();
    void askCap();
    void askFreezeTime();

    JobTable& table_;
    QList<QAction*> editing_;
    QList<QAction*> sequencing_;
    QList<QAction*> steering_;
};

} // namespace jitflow::ui
