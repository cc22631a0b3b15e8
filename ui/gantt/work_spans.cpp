#include "ui/gantt/work_spans.h"

#include <algorithm>

namespace jitflow::ui {
namespace {

/// With a little to spare, so that no bar seems to end at the edge.
Period periodInView(const TimeMap& map) {
    const auto whole = [](double time) {
        return static_cast<Time>(std::clamp(time, 0.0, static_cast<double>(endOfTime)));
    };
    const double spare = 10 / map.pixelsPerStep();
    return {whole(map.from - spare), whole(map.to + spare) + 1};
}

PixelSpans spansOn(const Instance& instance, const WorkClock& clock, Period period, const TimeMap& map) {
    if (!instance.hasCalendars() || map.x(period.until) - map.x(period.from) < 4)
        return {{map.x(period.from), map.x(period.until)}};
    const Period view = periodInView(map);
    const Time until = std::min(period.until, view.until);
    const auto pixel = static_cast<Time>(1 / map.pixelsPerStep());
    PixelSpans spans;
    for (Time from = std::max(period.from, view.from); from < until;) {
        const Period work = clock.firstWorkIn({from, until});
        if (work.from == work.until)
            break;
        if (spans.isEmpty() || map.x(work.from) - spans.back().second >= 2)
            spans.append({map.x(work.from), 0});
        spans.back().second = map.x(work.until);
        from = std::max(work.until, from + pixel);
    }
    return spans;
}

} // namespace

PixelSpans workSpans(const Timetable& timetable, JobIndex job, MachineIndex machine, const TimeMap& map) {
    const Instance& instance = timetable.instance();
    const StageIndex stage = instance.stageOf(machine);
    const Record* record = instance.recordOf(job, stage);
    const std::optional<Period> whole = record ? workOutsideHours(instance, *record) : std::nullopt;
    const Period rest{whole ? whole->until : timetable.start(job, stage), timetable.end(job, stage)};
    PixelSpans spans = whole && rest.from == rest.until
                           ? PixelSpans()
                           : spansOn(instance, instance.runningClock(machine), rest, map);
    if (whole)
        spans.insert(spans.cbegin(), std::pair(map.x(whole->from), map.x(whole->until)));
    return spans;
}

PixelSpans changeoverSpans(const Instance& instance, MachineIndex machine, Period period,
                           const TimeMap& map) {
    return spansOn(instance, instance.clock(machine), period, map);
}

PixelSpans idleSpans(const Instance& instance, MachineIndex machine, const TimeMap& map) {
    const Period view = periodInView(map);
    PixelSpans spans{{map.x(view.from), 0}};
    for (const auto& [left, right] : spansOn(instance, instance.clock(machine), view, map)) {
        spans.back().second = left;
        spans.append({right, 0});
    }
    spans.back().second = map.x(view.until);
    spans.removeIf([](const auto& span) { return span.second <= span.first; });
    return spans;
}

} // namespace jitflow::ui
