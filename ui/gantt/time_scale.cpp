#include "ui/gantt/time_scale.h"

#include <cmath>

namespace jitflow::ui {
namespace {

/// Hidden time keeps this share of its room, so that the seams can be seen.
constexpr double seamShare = 0.02;

} // namespace

bool TimeScale::canHide(const Instance& instance) {
    const std::vector<Machine>& machines = instance.data().machines;
    return std::none_of(machines.begin(), machines.end(),
                        [](const Machine& machine) { return machine.calendar.shifts.empty(); });
}

TimeScale::TimeScale(const Instance& instance) {
    if (!canHide(instance))
        return;
    Calendar any = instance.machine(MachineIndex(0)).calendar;
    any.stops.clear();
    for (const Machine& machine : instance.data().machines) {
        const Calendar& own = machine.calendar;
        if (own.shifts != any.shifts)
            any.shifts.insert(any.shifts.end(), own.shifts.begin(), own.shifts.end());
        any.overtime.insert(any.overtime.end(), own.overtime.begin(), own.overtime.end());
        std::erase_if(any.holidays, [&](std::int64_t day) {
            return std::count(own.holidays.begin(), own.holidays.end(), day) == 0 ||
                   own.holidaysTakeShifts != any.holidaysTakeShifts;
        });
    }
    for (const Record& record : instance.data().progress)
        if (const std::optional<Period> work = workOutsideHours(instance, record))
            any.overtime.push_back({std::max<Time>(0, work->from), std::max<Time>(0, work->until)});
    anyWorking_.emplace(any, instance.dating(), instance.timeScale());
}

double TimeScale::unevenDistanceTo(double time) const {
    time = std::min(time, static_cast<double>(endOfTime));
    const auto whole = static_cast<Time>(time);
    const double part = time - static_cast<double>(whole);
    const double work =
        static_cast<double>(anyWorking_->workBy(whole)) + (part > 0 && shows({whole, whole + 1}) ? part : 0);
    return work + seamShare * (time - work);
}

double TimeScale::timeAt(double distance) const {
    if (even() || distance <= 0)
        return distance;
    double low = distance;
    double high = distance / seamShare;
    for (int round = 0; round < 60; ++round)
        (unevenDistanceTo((low + high) / 2) < distance ? low : high) = (low + high) / 2;
    return high;
}

std::optional<Period> workOutsideHours(const Instance& instance, const Record& record) {
    const WorkClock& clock = instance.runningClock(record.machine);
    const bool finished = record.state == Record::State::Finished;
    const bool outside = record.start < 0 || clock.resumeFrom(record.start) > record.start ||
                         (finished && record.end > 0 && clock.resumeFrom(record.end - 1) >= record.end);
    if (!outside || record.state == Record::State::ChangingOver)
        return std::nullopt;
    return Period{record.start, finished ? record.end : instance.data().now};
}

} // namespace jitflow::ui
