#include "core/io/tables/time_line.h"

#include "core/model/rules.h"
#include "core/model/time_units.h"

#include <algorithm>
#include <string>

namespace jitflow::io {
namespace {

/// The first release if no job is due sooner, and else midnight before the first date.
Moment likeliestStart(const InstanceData& data, LoadedInstance& found) {
    Moment release = endOfTime;
    Moment first = endOfTime;
    Moment due = endOfTime;
    for (const Job& job : data.jobs) {
        release = job.release == notGiven ? release : std::min(release, job.release);
        first = job.earliest == notGiven ? first : std::min(first, job.earliest);
        due = std::min(due, job.due);
    }
    const bool released = release <= due;
    const Moment start = released ? release : splitMoment(std::min(first, due - 1)).first * momentsPerDay;
    found.note({released ? Notice::Kind::StartAtRelease : Notice::Kind::StartGuessed, isoMoment(start)});
    return start;
}

void layOutDates(InstanceData& data, TimeUnit unit, Moment start) {
    const auto [day, rest] = splitMoment(start);
    data.dating = {day * minutesPerDay + rest / momentsPerMinute, unit};
    const Moment zero = data.dating->start * momentsPerMinute;
    for (Job& job : data.jobs) {
        job = {std::max(job.earliest, zero) - zero, job.hasDueDate() ? job.due - zero : noDueDate, job.weight,
               std::max(job.release, zero) - zero};
    }
    data.forEachLength([](Time& time) { time = convertTime(time, TimeUnit::Second, TimeUnit::Minute); });
}

/// The wanted unit if every value is exact in it, or else a smaller one.
TimeUnit exactUnit(InstanceData& data, TimeUnit wanted) {
    const auto narrow = [&](Time microseconds) {
        while (microseconds % secondsIn(wanted) != 0)
            wanted = static_cast<TimeUnit>(static_cast<int>(wanted) - 1);
    };
    data.forEachDate(narrow);
    data.forEachLength(narrow);
    return wanted;
}

} // namespace

void layOutTimes(RawPlan& plan, const Conventions& conventions, LoadedInstance& found) {
    InstanceData& data = plan.data;
    plan.unit = conventions.unit;
    if (conventions.dated) {
        layOutDates(data, conventions.unit.value_or(TimeUnit::Minute),
                    conventions.start ? *conventions.start : likeliestStart(data, found));
        return;
    }
    data.forEachDate([](Time& date) { date = date == notGiven ? 0 : date; });
    if (!conventions.convertsUnits)
        return;
    plan.unit = exactUnit(data, conventions.unit.value_or(TimeUnit::Minute));
    const auto convert = [&](Time& value) { value /= secondsIn(*plan.unit); };
    data.forEachDate(convert);
    data.forEachLength(convert);
    found.note({Notice::Kind::PlainUnit, std::string(keyword(*plan.unit))});
}

} // namespace jitflow::io
