#pragma once

#include "ui/document/job_filter.h"
#include "ui/document/solver_runner.h"

#include <QAction>
#include <QSplitter>

class QTabWidget;

namespace jitflow::ui {

class Explainer;
class GanttChart;

class ChartTools;
class DayActions;
class JobActions;
class JobTable;
class ShopActions;

/// The chart, the job table and the selected job's panel, around one selection.
class PlanView : public QSplitter {
    Q_OBJECT

public:
    PlanView(Document& document, SolverRunner& runner, QWidget* parent = nullptr);

    GanttChart& chart() const { return *chart_; }
    /// Find, zoom and fit, for the menu.
    const QList<QAction*>& viewActions() const;
    const DayActions& dayActions() const { return *dayActions_; }
    const JobActions& jobActions() const { return *jobActions_; }
    const ShopActions& shopActions() const { return *shopActions_; }
    /// They draw a stop and overtime.
    const QList<QAction*>& drawingActions() const { return drawing_; }
    /// The Goals panel, and the trade-off curve.
    const QList<QAction*>& goalActions() const { return goalActions_; }
    void showGoals();
    void showLateJobs();
    /// The panel with the whole plan's measures and chances.
    void showDetails();

signals:
    /// It has something to show, and should come to the front.
    void wanted();

private:
    QWidget* createSide(SolverRunner& runner);
    void connectChart();
    void markExplanation();
    void showChartMenu(QPoint point);
    void showMenu(bool ofMachine, QPoint globalPoint, const QList<QAction*>& first = {});

    Document& document_;
    JobFilter* filter_;
    Explainer* explainer_;
    GanttChart* chart_;

    JobTable* table_;
    JobActions* jobActions_;
    ShopActions* shopActions_;
    DayActions* dayActions_;
    QList<QAction*> drawing_;
    ChartTools* tools_ = nullptr;
    QList<QAction*> goalActions_;
    QTabWidget* panels_ = nullptr;
};

} // namespace jitflow::ui
