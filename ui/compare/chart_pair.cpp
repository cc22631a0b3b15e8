#include "ui/compare/chart_pair.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/gantt/gantt_navigator.h"

#include <QScopedValueRollback>
#include <QVBoxLayout>

namespace jitflow::ui {

ChartPair::ChartPair(QWidget* parent) : QWidget(parent) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    for (const int side : {0, 1}) {
        GanttChart* chart = charts_[side] = new GanttChart;
        chart->showMachinesOnly();
        new GanttNavigator(*chart);
        layout->addWidget(chart, 1);
        connect(chart, &GanttChart::timeRangeChanged, this, [this, side] { follow(side); });
        connect(chart, &GanttChart::jobPicked, this,
                [this, side](std::optional<JobIndex> job) { pick(side, job); });
    }
}

void ChartPair::showPlans(const Scenario& first, const Scenario* second) {
    const QScopedValueRollback guard(following_, true);
    charts_[1]->setVisible(second != nullptr);
    for (const int side : {0, 1}) {
        const Scenario& scenario = side == 1 && second ? *second : first;
        charts_[side]->setSelected({});
        charts_[side]->setHovered({});
        charts_[side]->setWholeRange({});
        charts_[side]->setCaption(
            {io::plainText(scenario.name) + ": " + io::PlanText::headline(scenario.solution)});
        charts_[side]->showTimetable(scenario.solution.schedule);
    }
    const QCPRange whole = charts_[0]->wholeRange().expanded(onOtherAxis(1, charts_[1]->wholeRange()));
    charts_[0]->setWholeRange(whole);
    charts_[1]->setWholeRange(onOtherAxis(0, whole));
    for (GanttChart* chart : charts_)
        chart->fit();
}

QCPRange ChartPair::onOtherAxis(int side, QCPRange range) const {
    const Instance& from = charts_[side]->scene().instance();
    const Instance& to = charts_[1 - side]->scene().instance();
    const double later =
        from.dating() && to.dating() ? static_cast<double>(to.dating()->start - from.dating()->start) : 0;
    return (range / static_cast<double>(from.timeScale().factor()) - later) *
           static_cast<double>(to.timeScale().factor());
}

void ChartPair::follow(int side) {
    if (following_)
        return;
    const QScopedValueRollback guard(following_, true);
    charts_[1 - side]->setTimeRange(onOtherAxis(side, charts_[side]->timeRange()));
}

void ChartPair::pick(int side, std::optional<JobIndex> job) {
    charts_[side]->setSelected(job);
    GanttChart& other = *charts_[1 - side];
    other.setSelected(job ? other.scene().instance().findJob(charts_[side]->scene().instance().jobName(*job))
                          : std::nullopt);
}

} // namespace jitflow::ui
