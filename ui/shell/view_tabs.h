#pragma once

#include "ui/capacity/capacity_view.h"
#include "ui/compare/compare_view.h"
#include "ui/compare/scenario_bar.h"
#include "ui/document/plan_loader.h"
#include "ui/lab/lab_view.h"
#include "ui/plan/plan_view.h"
#include "ui/plan/summary_strip.h"
#include "ui/trace/steps_view.h"

#include <QTabWidget>

namespace jitflow::ui {

/// The views. Until a plan is open, those that need one say how to get it.
class ViewTabs : public QTabWidget {
    Q_OBJECT

public:
    /// The tabs, from left to right.
    enum View { Plan, Capacity, Compare, Steps, Lab };

    ViewTabs(Document& document, PlanLoader& loader, SolverRunner& runner);

    PlanView& plan() const { return *plan_; }
    CapacityView& capacity() const { return *capacity_; }
    CompareView& compare() const { return *compare_; }
    ScenarioBar& scenarios() const { return *scenarios_; }
    LabView& lab() const { return *lab_; }

    SummaryStrip& summary() const { return *summary_; }
    /// Whether the view in front is about the plan as it stands. Steps is not, as it has yet to find one.
    bool showsPlan() const { return currentIndex() < Steps; }

    /// Goes to Steps with those of these algorithms that have any.
    void showSteps(std::vector<std::string> names);

    /// The ways to get a plan.
    void offerOpenings(const QList<QAction*>& actions);
    /// One for each view, a separator, and those of the chart.
    QList<QAction*> makeMenuActions();
    /// The page of the manual for the view that is showing.
    QString manualPage() const;

signals:
    void presenting(bool on);
    void failed(const QString& message);

private:
    void addViewOfPlan(QWidget* view, const QString& name, const QString& invitation);

    void openRun(const RunKey& key, bool inSteps);
    void openCounterexample(const Counterexample& example, const QString& summary);

    Document& document_;
    PlanLoader& loader_;
    PlanView* plan_;
    SummaryStrip* summary_;
    CapacityView* capacity_;
    CompareView* compare_;
    ScenarioBar* scenarios_;
    StepsView* steps_;
    LabView* lab_;
};

} // namespace jitflow::ui
