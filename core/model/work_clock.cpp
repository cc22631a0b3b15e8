#include "core/model/work_clock.h"

#include "core/model/input_error.h"

#include <algorithm>

namespace jitflow {

WorkClock::Gaps::Gaps(std::vector<Period> periods) {
    std::sort(periods.begin(), periods.end(),
              [](const Period& a, const Period& b) { return a.from < b.from; });
    for (const Period& period : periods) {
        if (period.until <= period.from)
            continue;
        if (!periods_.empty() && period.from <= periods_.back().until) {
            periods_.back().until = std::max(periods_.back().until, period.until);
        } else {
            keptBefore_.push_back(keptBy(period.from));
            periods_.push_back(period);
        }
    }
}

Time WorkClock::Gaps::keptBy(Time time) const {
    const auto begun = std::partition_point(periods_.begin(), periods_.end(),
                                            [&](const Period& gap) { return gap.from <= time; }) -
                       periods_.begin();
    return begun == 0 ? time : keptBefore_[begun - 1] + std::max<Time>(0, time - periods_[begun - 1].until);
}

Time WorkClock::Gaps::timeFor(Time kept) const {
    const auto passed = std::lower_bound(keptBefore_.begin(), keptBefore_.end(), kept) - keptBefore_.begin();
    return passed == 0 ? kept : periods_[passed - 1].until + kept - keptBefore_[passed - 1];
}

WorkClock::WorkClock(const Calendar& calendar, const std::optional<Dating>& dating, Scale scale) {
    std::vector<Period> stops = calendar.stops;
    stops.insert(stops.end(), calendar.overtime.begin(), calendar.overtime.end());
    if (!calendar.shifts.empty())
        layOutWeek(calendar.shifts, dating.value(), scale);
    for (const std::int64_t day : calendar.holidays) {
        const auto takeOff = [&, midnight = dating.value().midnightOf(day, scale)](int from, int length) {
            stops.push_back({std::max<Time>(0, midnight + from * scale.factor()),
                             std::max<Time>(0, midnight + (from + length) * scale.factor())});
        };
        if (!calendar.holidaysTakeShifts || calendar.shifts.empty())
            takeOff(0, minutesPerDay);
        for (const Shift& shift : calendar.shifts)
            if (calendar.holidaysTakeShifts && shift.days[weekdayOf(day)])
                takeOff(shift.from, shift.length());
    }
    for (Period& stop : stops) {
        lastStopEnd_ = std::max(lastStopEnd_, stop.until);
        stop = {shiftTimeBy(stop.from), shiftTimeBy(stop.until)};
    }
    stops_ = Gaps(std::move(stops));
    addOvertime(calendar);
}

void WorkClock::addOvertime(const Calendar& calendar) {
    if (calendar.overtime.empty())
        return;
    const Gaps stopped(calendar.stops);
    std::vector<Period> worked;
    for (Period extra : calendar.overtime) {
        for (const Period& stop : stopped.periods()) {
            if (stop.until > extra.from && stop.from < extra.until) {
                worked.push_back({extra.from, stop.from});
                extra.from = stop.until;
            }
        }
        worked.push_back(extra);
    }
    overtime_ = Gaps(std::move(worked));
    for (const Period& extra : overtime_.periods())
        workBeforeOvertime_.push_back(computeWorkBy(extra.from));
}

Time WorkClock::longestShift() const {
    const std::vector<Period>& breaks = betweenShifts_.periods();
    if (breaks.empty())
        return endOfTime;
    Time longest = breaks.front().from + week_ - breaks.back().until;
    for (std::size_t index = 1; index < breaks.size(); ++index)
        longest = std::max(longest, breaks[index].from - breaks[index - 1].until);
    return longest;
}

void WorkClock::layOutWeek(const std::vector<Shift>& shifts, const Dating& dating, Scale scale) {
    week_ = minutesPerWeek * scale.factor();
    std::vector<Period> working;
    for (const Shift& shift : shifts) {
        for (int day = 0; day < 7; ++day) {
            if (!shift.days[day])
                continue;
            const int minute =
                (day * minutesPerDay + shift.from + minutesPerWeek - dating.minuteOfWeek()) % minutesPerWeek;
            const Time until = (minute + shift.length()) * scale.factor();
            working.push_back({minute * scale.factor(), std::min(until, week_)});
            working.push_back({0, until - week_});
        }
    }
    const Gaps merged(std::move(working));
    std::vector<Period> idle{{0, week_}};
    for (const Period& period : merged.periods()) {
        idle.back().until = period.from;
        idle.push_back({period.until, week_});
    }
    betweenShifts_ = Gaps(std::move(idle));
    workPerWeek_ = betweenShifts_.keptBy(week_);
    if (workPerWeek_ == 0)
        throw InputError({.fault = Fault::NoWorkingTime});
}

Time WorkClock::shiftTimeBy(Time time) const {
    return week_ == 0 || time <= 0 ? time : time / week_ * workPerWeek_ + betweenShifts_.keptBy(time % week_);
}

Time WorkClock::computeWorkBy(Time time) const {
    return regularWorkBy(time) + (time - overtime_.keptBy(time));
}

Time WorkClock::computeTimeFor(Time work) const {
    const auto begun = std::lower_bound(workBeforeOvertime_.begin(), workBeforeOvertime_.end(), work) -
                       workBeforeOvertime_.begin();
    if (begun == 0)
        return regularTimeFor(work);
    const Period& extra = overtime_.periods()[begun - 1];
    const Time within = extra.from + work - workBeforeOvertime_[begun - 1];
    return within <= extra.until ? within
                                 : regularTimeFor(work - (extra.until - overtime_.keptBy(extra.until)));
}

Time WorkClock::regularTimeFor(Time work) const {
    const Time inShifts = stops_.timeFor(work);
    if (week_ == 0 || inShifts <= 0)
        return inShifts;
    const Time weeks = (inShifts - 1) / workPerWeek_;
    return weeks * week_ + betweenShifts_.timeFor(inShifts - weeks * workPerWeek_);
}

Period WorkClock::firstWorkIn(Period span) const {
    const Time work = workBy(span.from);
    const Time from = std::min(span.until, resumeAfter(work));
    const auto unbrokenUntil = [&](Time time) { return workBy(time) - work == time - from; };
    if (unbrokenUntil(span.until))
        return {from, span.until};
    Time low = from;
    for (Time high = span.until; high - low > 1;) {
        const Time middle = low + (high - low) / 2;
        (unbrokenUntil(middle) ? low : high) = middle;
    }
    return {from, low};
}

void WorkClock::tabulate(std::int32_t horizon) {
    std::vector<std::int32_t> workAt{0};
    std::vector<std::int32_t> timeAt{0};
    for (Period work; work.until < horizon;) {
        work = firstWorkIn({work.until, horizon});
        workAt.resize(work.from + 1, workAt.back());
        for (auto time = static_cast<std::int32_t>(work.from); time < work.until; ++time) {
            workAt.push_back(workAt.back() + 1);
            timeAt.push_back(time + 1);
        }
    }
    workTable_ = std::move(workAt);
    timeTable_ = std::move(timeAt);
}

} // namespace jitflow
