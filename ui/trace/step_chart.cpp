#include "ui/trace/step_chart.h"

#include "ui/gantt/gantt_chart.h"

namespace jitflow::ui {
namespace {

constexpr int mostJobsShownWhole = 30;

} // namespace

void prepareStepChart(GanttChart& chart, const Lockstep& lockstep) {
    Time horizon = 0;
    for (const Replay& replay : lockstep.replays())
        for (const Step& step : replay.steps())
            horizon = std::max(horizon, step.end);
    for (const Replay& replay : lockstep.replays())
        horizon = std::max(horizon, lockstep.finished() ? replay.solution().schedule->makespan() : 0);
    chart.setHorizon(horizon);
}

void showStep(GanttChart& chart, const Replay& replay, bool finished) {
    if (finished) {
        chart.showTimetable(replay.solution().schedule);
        chart.setSelected(std::nullopt);
        chart.fit();
        return;
    }
    const auto timetable = std::make_shared<const Timetable>(replay.timetable());
    chart.showTimetable(timetable);
    const std::optional<Step> step = replay.current();
    chart.setSelected(step ? std::optional(step->job) : std::nullopt);
    GanttMarks marks{.ghost = replay.onTrial(), .figures = true};
    if (step && step->kind == Step::Kind::Try && step->other) {
        marks.candidate = step->other;
        marks.endWithout = step->end;
    }
    chart.setMarks(marks);
    if (!step)
        return;
    if (chart.fitted() && replay.instance().jobCount() > mostJobsShownWhole)
        chart.zoomToJob(step->job);
    else if (!chart.fitted())
        chart.bringIntoView(timetable->makespan());
}

} // namespace jitflow::ui
