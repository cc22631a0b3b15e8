#pragma once

#include "ui/document/solver_runner.h"

#include <QAction>
#include <QSplitter>

class QTabWidget;

namespace jitflow::ui {

class Explainer;
class GanttChart;

class JobFinder;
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
    const QList<QAction*>& viewActions() const { return viewActions_; }
    const JobActions& jobActions() const { return *jobActions_; }
    const ShopActions& shopActions() const { return *shopActions_; }
    QAction* drawStopAction() const { return drawStop_; }
    /// The Goals panel, and the trade-off curve.
    const QList<QAction*>& goalActions() const { return goalActions_; }
    void showGoals();
    /// The panel with the whole plan's measures and chances.
    void showDetails();

signals:
    /// It has something to show, and should come to the front.
    void wanted();

private:
    QWidget* createChartTools();
    QWidget* createSide(SolverRunner& runner);
    void connectChart();
    void markExplanation();
    void showChartMenu(QPoint point);
    void showMenu(bool ofMachine, QPoint globalPoint);

    Document& document_;
    Explainer* explainer_;
    GanttChart* chart_;
    JobFinder* finder_;
    JobTable* table_;
    JobActions* jobActions_;
    ShopActions* shopActions_;
    QAction* drawStop_ = nullptr;
    QList<QAction*> viewActions_;
    QList<QAction*> goalActions_;
    QTabWidget* panels_ = nullptr;
};

} // namespace jitflow::ui
