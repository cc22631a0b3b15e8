#pragma once

#include "ui/document/solver_runner.h"

#include <QSplitter>

namespace jitflow::ui {

class Explainer;
class GanttChart;
class JobFinder;

/// The chart, the job table and the selected job's panel, around one selection.
class PlanView : public QSplitter {
    Q_OBJECT

public:
    PlanView(Document& document, SolverRunner& runner, QWidget* parent = nullptr);

    GanttChart& chart() const { return *chart_; }
    /// Find, zoom and fit, for the menu.
    const QList<QAction*>& viewActions() const { return viewActions_; }

private:
    QWidget* createChartTools();
    void connectChart();
    void markExplanation();

    Document& document_;
    Explainer* explainer_;
    GanttChart* chart_;
    JobFinder* finder_;
    QList<QAction*> viewActions_;
};

} // namespace jitflow::ui
