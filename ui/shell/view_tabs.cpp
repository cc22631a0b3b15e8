#include "ui/shell/view_tabs.h"

#include "core/io/experiment/experiment_folder.h"
#include "core/io/experiment/experiment_tables.h"
#include "core/io/wording/plan_text.h"
#include "ui/common/actions.h"
#include "ui/common/empty_view.h"

#include <QAction>
#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

namespace jitflow::ui {

ViewTabs::ViewTabs(Document& document, PlanLoader& loader, SolverRunner& runner)
    : document_(document), loader_(loader), plan_(new PlanView(document, runner)),
      summary_(new SummaryStrip(document)), capacity_(new CapacityView(document)),
      compare_(new CompareView(document, runner)), scenarios_(new ScenarioBar(document)),
      steps_(new StepsView(document)), lab_(new LabView) {
    setDocumentMode(true);
    setAccessibleName(tr("Views"));
    tabBar()->setAccessibleName(accessibleName());
    setCornerWidget(scenarios_);

    auto* planPage = new QWidget;
    auto* column = new QVBoxLayout(planPage);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(summary_);
    column->addWidget(plan_, 1);
    connect(summary_, &SummaryStrip::goalsWanted, plan_, &PlanView::showGoals);
    connect(summary_, &SummaryStrip::detailsWanted, plan_, &PlanView::showDetails);
    connect(summary_, &SummaryStrip::lateJobsWanted, plan_, &PlanView::showLateJobs);
    connect(this, &QTabWidget::currentChanged, this,
            [this](int view) { scenarios_->setVisible(view != Lab); });
    addViewOfPlan(planPage, tr("Plan"), tr("Start with your jobs"));
    addViewOfPlan(capacity_, tr("Capacity"), tr("Open a plan to see how full each stage is"));
    addViewOfPlan(compare_, tr("Compare"), tr("Open a plan to compare scenarios and algorithms"));
    addViewOfPlan(steps_, tr("Steps"), tr("Open a plan to step through a heuristic"));
    addTab(lab_, tr("Lab"));

    connect(steps_, &StepsView::presenting, this, [this](bool on) {
        tabBar()->setVisible(!on);
        scenarios_->setVisible(!on);
        emit presenting(on);
    });
    connect(plan_, &PlanView::wanted, this, [this] { setCurrentIndex(Plan); });
    connect(steps_, &StepsView::failed, this, &ViewTabs::failed);
    connect(lab_, &LabView::failed, this, &ViewTabs::failed);
    connect(compare_->runAlgorithmsAction(), &QAction::triggered, this, [this] { setCurrentIndex(Compare); });
    connect(lab_, &LabView::runChosen, this, &ViewTabs::openRun);
    connect(steps_, &StepsView::counterexampleFound, this, &ViewTabs::openCounterexample);
}

void ViewTabs::showSteps(std::vector<std::string> names) {
    std::erase_if(names,
                  [](const std::string& name) { return !findSolver(name) || !findSolver(name)->pseudocode; });
    if (!names.empty())
        steps_->player().setHeuristics(names);
    setCurrentIndex(Steps);
    // If it was shown already, its keys would stay with the button that led here.
    steps_->setFocus();
}

void ViewTabs::openRun(const RunKey& key, bool inSteps) {
    const ExperimentSettings& settings = lab_->session().summary()->settings();
    RunSettings run{key.algorithm, optionsOf(settings, key)};
    run.options.threads.reset();
    if (fileOf(settings, key))
        loader_.openMade({io::instanceTitle(settings, key)}, run, [key, folder = lab_->session().folder()] {
            return io::LoadedInstance{io::ExperimentFolder::open(folder).instance(key)};
        });
    else
        loader_.generate(instanceOf(settings, key), run);
    if (inSteps)
        showSteps({key.algorithm});
    else
        setCurrentIndex(Plan);
}

void ViewTabs::openCounterexample(const Counterexample& example, const QString& summary) {
    loader_.openMade({.title = tr("Counterexample"), .notices = {summary}}, {}, [example] {
        Project project = projectOf({example.loser, example.winner});
        for (Scenario& scenario : project.scenarios)
            scenario.name = io::PlanText::algorithm(scenario.solution.algorithm).toStdString();
        return io::LoadedInstance{example.loser.schedule->instancePtr(), project};
    });
    showSteps({example.loser.algorithm, example.winner.algorithm});
}

void ViewTabs::addViewOfPlan(QWidget* view, const QString& name, const QString& invitation) {
    const QString advice =
        tr("A table needs a row for each job, with its due date and its time on each machine.\n"
           "You can also drop a workbook, a CSV file or a project on this window.");
    auto* empty = new EmptyView(invitation, advice);
    auto* stack = new QStackedWidget;
    stack->addWidget(empty);
    stack->addWidget(view);
    addTab(stack, name);
    connect(&loader_.task(), &BackgroundTask::runningChanged, empty,
            [=](bool loading) { empty->setText(loading ? tr("Opening…") : invitation, advice); });
    connect(&document_, &Document::planOpened, stack, [stack, view] { stack->setCurrentWidget(view); });
}

void ViewTabs::offerOpenings(const QList<QAction*>& actions) {
    for (const View view : {Plan, Capacity, Compare, Steps})
        widget(view)->findChild<EmptyView*>({}, Qt::FindDirectChildrenOnly)->offer(actions);
}

QList<QAction*> ViewTabs::makeMenuActions() {
    QList<QAction*> actions;
    for (int tab = 0; tab < count(); ++tab)
        actions << makeAction(
            this,
            {QString("tab%1").arg(tab + 1), tabText(tab), {}, QKeySequence(QString("Ctrl+%1").arg(tab + 1))},
            [this, tab] { setCurrentIndex(tab); });
    const auto enable = [this] {
        for (QAction* action : plan_->viewActions())
            action->setEnabled(currentIndex() == Plan && document_.hasPlan());
    };
    connect(this, &QTabWidget::currentChanged, this, enable);
    connect(&document_, &Document::planOpened, this, enable);
    enable();
    return actions + QList<QAction*>{nullptr} + plan_->viewActions();
}

QString ViewTabs::manualPage() const {
    return QStringList{"getting-started.md", "daily-planning.md#capacity",
                       "planning.md#scenarios-and-projects", "teaching.md", "experiments.md"}[currentIndex()];
}

} // namespace jitflow::ui
