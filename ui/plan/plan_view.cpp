#include "ui/plan/plan_view.h"

#include "ui/common/actions.h"
#include "ui/day/day_actions.h"
#include "ui/editing/chart_editor.h"
#include "ui/editing/job_actions.h"
#include "ui/editing/shop_actions.h"
#include "ui/gantt/gantt_navigator.h"
#include "ui/gantt/machine_lanes.h"
#include "ui/gantt/time_ticker.h"
#include "ui/goals/goals_panel.h"
#include "ui/jobs/job_panel.h"
#include "ui/jobs/job_table.h"
#include "ui/plan/chart_tools.h"
#include "ui/plan/progress_plot.h"

#include <QHeaderView>
#include <QMenu>
#include <QTabBar>
#include <QTabWidget>
#include <QWidget>

#include <optional>

namespace jitflow::ui {

PlanView::PlanView(Document& document, SolverRunner& runner, QWidget* parent)
    : QSplitter(Qt::Horizontal, parent), document_(document), filter_(new JobFilter(document, this)),
      explainer_(new Explainer(document, this)), chart_(new GanttChart),
      table_(new JobTable(document, *filter_)), jobActions_(new JobActions(document, *table_, *this)),
      shopActions_(new ShopActions(document, *this)), dayActions_(new DayActions(document, *this)) {
    new GanttNavigator(*chart_);
    // The filter installed last sees an event first.
    drawing_ = (new ChartEditor(*chart_, document))->drawingActions();
    connect(shopActions_, &ShopActions::runWanted, &runner, [&runner] { runner.run(); });
    tools_ = new ChartTools(document, *filter_, *chart_, drawing_);
    chart_->addTools(tools_);

    auto* rows = new QSplitter(Qt::Vertical);
    setObjectName("planColumns");
    rows->setObjectName("planRows");
    rows->addWidget(chart_);
    rows->addWidget(table_);
    rows->setStretchFactor(0, 1);
    rows->setSizes({600, 170});
    rows->setCollapsible(0, false);
    addWidget(rows);
    addWidget(createSide(runner));
    setStretchFactor(0, 1);
    setSizes({1000, 310});
    setCollapsible(0, false);
    for (QWidget* widget : std::initializer_list<QWidget*>{chart_, table_, table_->horizontalHeader()})
        widget->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(chart_, &QWidget::customContextMenuRequested, this, &PlanView::showChartMenu);
    connect(table_, &QWidget::customContextMenuRequested, this,
            [this](QPoint point) { showMenu(false, table_->viewport()->mapToGlobal(point)); });
    connect(table_->horizontalHeader(), &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        if (const int number = table_->horizontalHeader()->logicalIndexAt(point);
            number >= 0 && table_->jobs().columns()[number].field == JobField::Stage)
            document_.selectStage(StageIndex(table_->jobs().columns()[number].index));
        showMenu(true, table_->horizontalHeader()->mapToGlobal(point));
    });
    connectChart();
}

QWidget* PlanView::createSide(SolverRunner& runner) {
    auto* details = new JobPanel(document_, *explainer_);
    connect(details, &JobPanel::proposalChosen, &runner, &SolverRunner::adopt);
    auto* goals = new GoalsPanel(document_);
    connect(goals, &GoalsPanel::runWanted, &runner, [&runner] { runner.run(); });
    panels_ = new QTabWidget;
    panels_->setObjectName("planPanels");
    panels_->setDocumentMode(true);
    panels_->setAccessibleName(tr("Panels"));
    panels_->tabBar()->setAccessibleName(tr("Panels"));
    panels_->addTab(details, tr("Details"));
    panels_->addTab(goals, tr("Goals"));
    connect(&runner, &SolverRunner::repaired, this, &PlanView::showDetails);
    connect(chart_, &GanttChart::jobPicked, this, [this](std::optional<JobIndex> job) {
        if (job)
            panels_->setCurrentIndex(0);
    });
    goalActions_ = {
        makeAction(this, {"goals", tr("&Goals"), {}, Qt::Key_F4}, [this] { showGoals(); }),
        makeAction(this, {"tradeoff", tr("&Trade-off Curve…")}, [goals] { goals->showTradeoff(); })};
    for (QAction* action : goalActions_) {
        action->setEnabled(false);
        connect(&document_, &Document::planOpened, action, [action] { action->setEnabled(true); });
    }

    auto* side = new QSplitter(Qt::Vertical);
    side->setObjectName("planSide");
    side->addWidget(panels_);
    side->addWidget(new ProgressPlot(document_, runner));
    side->setStretchFactor(0, 1);
    side->setSizes({600, 150});
    return side;
}

void PlanView::showGoals() {
    panels_->setCurrentIndex(1);
    emit wanted();
}

void PlanView::showDetails() {
    document_.select(std::nullopt);
    panels_->setCurrentIndex(0);
    emit wanted();
}

void PlanView::showLateJobs() {
    tools_->showOnly(JobFilter::Show::Late);
    emit wanted();
}

const QList<QAction*>& PlanView::viewActions() const {
    return tools_->viewActions();
}

void PlanView::markExplanation() {
    const Explanation* explanation = explainer_->explanation();
    const bool heldUp = explanation && !explanation->chain.empty();
    chart_->setMarks(heldUp ? GanttMarks{.chain = explanation->chain, .waits = explanation->waits}
                            : GanttMarks());
}

void PlanView::connectChart() {
    connect(&document_, &Document::planOpened, this, [this] {
        chart_->showTimetable(document_.solution().schedule);
        chart_->fit();
    });
    connect(&document_, &Document::solutionChanged, this, [this] {
        chart_->showTimetable(document_.solution().schedule);
        markExplanation();
    });
    for (const auto signal : {&Document::solutionChanged, &Document::forecastChanged})
        connect(&document_, signal, this, [this] { chart_->setRisk(document_.risk()); });
    connect(explainer_, &Explainer::explained, this, &PlanView::markExplanation);
    connect(&document_, &Document::selectionChanged, this, [this] {
        chart_->setSelected(document_.selection());
        markExplanation();
        if (document_.selection())
            chart_->reveal(*document_.selection());
    });
    connect(chart_, &GanttChart::jobPicked, &document_, &Document::select);
}

void PlanView::showChartMenu(QPoint point) {
    if (!document_.hasPlan())
        return;
    const std::optional<GanttHit> hit = chart_->hitAt(point);
    const std::optional<MachineIndex> machine = chart_->machineLanes().machineAt(point);
    if (machine)
        document_.selectMachine(*machine);
    if (hit)
        document_.select(hit->job);
    const Time time = RoundTimes(document_.instance(), 3 / chart_->timeMap().pixelsPerStep())
                          .nearest(chart_->timeMap().timeAt(point.x()));
    showMenu(machine && !hit, chart_->mapToGlobal(point),
             dayActions_->actionsAt(time, hit ? hit->machine : std::nullopt));
}

void PlanView::showMenu(bool ofMachine, QPoint globalPoint, const QList<QAction*>& first) {
    const QList<QAction*> line{nullptr};
    QMenu menu(this);
    addToMenu(menu, first + line);
    addToMenu(menu, ofMachine ? shopActions_->machines() + line + shopActions_->hours()
                              : jobActions_->sequencing() + line + jobActions_->steering() + line +
                                    jobActions_->editing());
    menu.exec(globalPoint);
}

} // namespace jitflow::ui
