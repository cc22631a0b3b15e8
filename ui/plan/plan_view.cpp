#include "ui/plan/plan_view.h"

#include "ui/common/actions.h"
#include "ui/gantt/gantt_navigator.h"
#include "ui/jobs/job_panel.h"
#include "ui/jobs/job_table.h"
#include "ui/plan/job_finder.h"
#include "ui/plan/progress_plot.h"

namespace jitflow::ui {

PlanView::PlanView(Document& document, SolverRunner& runner, QWidget* parent)
    : QSplitter(Qt::Horizontal, parent), document_(document), explainer_(new Explainer(document, this)),
      chart_(new GanttChart), finder_(new JobFinder(document)) {
    new GanttNavigator(*chart_);
    // The tools float beside the legend, where they take no room from the lanes.
    auto* corner = new QVBoxLayout(chart_);
    corner->setContentsMargins(0, 1, 8, 0);
    corner->addWidget(createChartTools(), 0, Qt::AlignTop | Qt::AlignRight);

    auto* rows = new QSplitter(Qt::Vertical);
    rows->addWidget(chart_);
    rows->addWidget(new JobTable(document));
    rows->setStretchFactor(0, 1);
    rows->setSizes({600, 140});
    rows->setCollapsible(0, false);
    addWidget(rows);
    auto* side = new QSplitter(Qt::Vertical);
    auto* panel = new JobPanel(document, *explainer_);
    connect(panel, &JobPanel::proposalChosen, &runner, &SolverRunner::adopt);
    side->addWidget(panel);
    side->addWidget(new ProgressPlot(runner));
    side->setStretchFactor(0, 1);
    side->setSizes({600, 190});
    addWidget(side);
    setStretchFactor(0, 1);
    setSizes({1000, 310});
    setCollapsible(0, false);
    connectChart();
}

QWidget* PlanView::createChartTools() {
    viewActions_ = {makeAction(this, {"find", tr("&Find Job"), "find", QKeySequence::Find},
                               [this] {
                                   finder_->setFocus();
                                   finder_->selectAll();
                               }),
                    makeAction(this, {"zoomOut", tr("Zoom &Out"), "zoom-out", QKeySequence::ZoomOut},
                               [this] { chart_->zoom(1 / 1.5); }),
                    makeAction(this, {"zoomIn", tr("Zoom &In"), "zoom-in", QKeySequence::ZoomIn},
                               [this] { chart_->zoom(1.5); }),
                    makeAction(this, {"fit", tr("Fit &Whole Plan"), "fit", Qt::CTRL | Qt::Key_0},
                               [this] { chart_->fit(); })};

    auto* tools = new QWidget;
    auto* layout = new QHBoxLayout(tools);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(finder_);
    for (QAction* action : viewActions_.mid(1))
        layout->addWidget(makeToolButton(action));
    return tools;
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
    connect(explainer_, &Explainer::explained, this, &PlanView::markExplanation);
    connect(&document_, &Document::selectionChanged, this, [this] {
        chart_->setSelected(document_.selection());
        markExplanation();
        if (document_.selection())
            chart_->reveal(*document_.selection());
    });
    connect(chart_, &GanttChart::jobPicked, &document_, &Document::select);
    connect(finder_, &JobFinder::found, this, [this](JobIndex job) {
        constexpr double tooSmallToRead = 60;
        if (static_cast<double>(document_.instance().totalTime(job)) * chart_->timeMap().pixelsPerStep() <
            tooSmallToRead)
            chart_->zoomToJob(job);
    });
}

} // namespace jitflow::ui
