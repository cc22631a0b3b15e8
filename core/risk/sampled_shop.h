#pragma once

#include "core/model/instance.h"
#include "core/risk/sampled_clock.h"
#include "core/timing/operation_rule.h"

namespace jitflow {

/// Whether the jobs' finishes follow from working time alone, as if no machine ever rested.
bool runsOnOneClock(const Instance& instance);

/// The rule of placeOperation() for many samples at once; a property test holds the two equal. Where all
/// machines share a calendar, it counts in working time, and then needs no clocks.
template <typename Real>
class SampledShop {
public:
    using Times = Samples<Real>;

    /// Calendars are followed until well past `makespan`. The instance must outlive it.
    SampledShop(const Instance& instance, Time makespan)
        : instance_(instance), inWorkingTime_(instance.hasCalendars() && runsOnOneClock(instance)) {
        const Time week = instance.dating() ? minutesPerWeek * instance.timeScale().factor() : 0;
        const Time horizon = std::min(endOfTime, 3 * makespan + 4 * week);
        for (MachineIndex machine(0);
             instance.hasCalendars() && machine < (inWorkingTime_ ? 1 : instance.machineCount()); ++machine)
            clocks_.push_back(
                {{instance.clock(machine), horizon}, {instance.runningClock(machine), horizon}});
    }

    /// A point in time, as the samples count it.
    Real moment(Time time) const {
        return static_cast<Real>(inWorkingTime_ ? instance_.clock(MachineIndex(0)).workBy(time) : time);
    }
    /// The inverse, for finishes.
    Times clockTimes(const Times& times) const {
        return inWorkingTime_ ? clocks_.front().working.timeFor(times) : times;
    }

    /// The ends of an operation whose time is `length` times each of `factors`.
    Times place(MachineIndex machine, const Times& ready, const Times& free, Time length,
                const Times& factors, Changeover changeover) const {
        const Times from = changeover.needsJob ? max(ready, free) : free;
        const Times lengths = factors * static_cast<Real>(length);
        if (clocks_.empty() || inWorkingTime_)
            return max(ready, from + static_cast<Real>(changeover.length)) + lengths;
        const Clocks& clocks = clocks_[machine];
        const Times start = max(ready, changeover.length > 0
                                           ? clocks.working.endFor(from, static_cast<Real>(changeover.length))
                                           : from);
        return length > 0 ? clocks.running.endFor(begin(machine, start, lengths), lengths) : start;
    }

    /// The same for the rest of one that is under way.
    Times resume(MachineIndex machine, const Times& now, Time length, const Times& factors) const {
        const Times lengths = factors * static_cast<Real>(length);
        return clocks_.empty() || inWorkingTime_ || length == 0
                   ? now + lengths
                   : clocks_[machine].running.endFor(now, lengths);
    }

private:
    /// As in MachineClock.
    struct Clocks {
        SampledClock<Real> working;
        SampledClock<Real> running;
    };

    Times begin(MachineIndex machine, const Times& ready, const Times& lengths) const {
        const Breaks breaks = instance_.stage(instance_.stageOf(machine)).breaks;
        const SampledClock<Real>& clock = clocks_[machine].working;
        if (breaks == Breaks::Pause)
            return ready;
        if (breaks == Breaks::Unattended)
            return clock.template timeFor<true>(clock.workBy(ready));
        // One that has grown too long for any shift takes the longest, and then has to pause.
        return clock.roomFor(ready,
                             min(lengths, static_cast<Real>(instance_.line().clocks[machine].longest())));
    }

    const Instance& instance_;
    bool inWorkingTime_;
    /// By machine. In working time, only the first is there.
    std::vector<Clocks> clocks_;
};

} // namespace jitflow
