#pragma once

#include "core/model/calendar.h"

#include <optional>
#include <vector>

namespace jitflow {

/// A clock that runs only while its machine works. Work pauses over a stop and then resumes, so on this clock
/// an operation takes just its own time.
class WorkClock {
public:
    /// Throws InputError if the shifts leave no time to work.
    WorkClock(const Calendar& calendar, const std::optional<Dating>& dating, Scale scale);

    /// The working time since time 0.
    Time workBy(Time time) const {
        return static_cast<std::size_t>(time) < workTable_.size() ? workTable_[time] : computeWorkBy(time);
    }
    /// The soonest time by which this much has been worked.
    Time timeFor(Time work) const {
        return static_cast<std::size_t>(work) < timeTable_.size() ? timeTable_[work] : computeTimeFor(work);
    }
    /// An operation of no length needs no working machine.
    Time endFor(Time ready, Time length) const {
        return length == 0 ? ready : timeFor(workBy(ready) + length);
    }
    /// The latest start that ends by `end`. For an operation's own end, that is when its work begins.
    Time startFor(Time end, Time length) const {
        return length == 0 ? end : resumeAfter(workBy(end) - length);
    }

    /// The first moment from then on at which it works.
    Time resumeFrom(Time time) const { return resumeAfter(workBy(time)); }
    /// For the timing rule, which asks any clock for the one on which changeovers count.
    const WorkClock& working() const { return *this; }

    /// The first stretch of work at or after `span.from`, cut off at `span.until`. It is empty if there is
    /// none.
    Period firstWorkIn(Period span) const;
    /// How many times as long as its work a long run of jobs takes, at most, and when the last stop ends.
    Time stretch() const { return week_ == 0 ? 1 : week_ / workPerWeek_ + 1; }
    Time lastStopEnd() const { return lastStopEnd_; }

    /// The longest unbroken stretch of work that comes again every week. Without breaks it is endOfTime.
    Time longestShift() const;

    /// Trades memory for speed at the times before `horizon`.
    void tabulate(std::int32_t horizon);

private:
    /// A time line with pieces cut out.
    class Gaps {
    public:
        Gaps() = default;
        explicit Gaps(std::vector<Period> periods);

        const std::vector<Period>& periods() const { return periods_; }
        Time keptBy(Time time) const;
        Time timeFor(Time kept) const;

    private:
        std::vector<Period> periods_;
        std::vector<Time> keptBefore_;
    };

    void layOutWeek(const std::vector<Shift>& shifts, const Dating& dating, Scale scale);
    Time resumeAfter(Time work) const { return timeFor(work + 1) - 1; }
    Time shiftTimeBy(Time time) const;
    void addOvertime(const Calendar& calendar);
    Time regularWorkBy(Time time) const { return stops_.keptBy(shiftTimeBy(time)); }
    Time regularTimeFor(Time work) const;
    Time computeWorkBy(Time time) const;
    Time computeTimeFor(Time work) const;

    /// 0 without shifts.
    Time week_ = 0;
    Time workPerWeek_ = 0;
    Gaps betweenShifts_;
    /// Counted in the time that the shifts leave.
    Gaps stops_;
    /// For the regular hours, overtime counts as one more stop. Its own work is added to theirs.
    Gaps overtime_;
    std::vector<Time> workBeforeOvertime_;
    Time lastStopEnd_ = 0;
    std::vector<std::int32_t> workTable_;
    std::vector<std::int32_t> timeTable_;
};

} // namespace jitflow
