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
    void toClockTime(Times& times) const {
        if (inWorkingTime_)
            clocks_.front().working.toTimes(times);
    }

    /// The ends of an operation whose time is `length` times each of `factors`.
    Times place(MachineIndex machine, Times ready, Times free, Time length, const Real* factors,
                Changeover changeover) const {
        if (changeover.needsJob)
            free.raiseTo(ready);
        const auto planned = static_cast<Real>(length);
        if (clocks_.empty() || inWorkingTime_) {
            free.add(static_cast<Real>(changeover.length));
            ready.raiseTo(free);
            ready.apply([=](Real time, int index) { return time + planned * factors[index]; });
            return ready;
        }
        if (changeover.length > 0)
            work(clocks_[machine].working, free, Times::all(static_cast<Real>(changeover.length)));
        ready.raiseTo(free);
        if (length > 0) {
            Times lengths{};
            lengths.apply([=](Real, int index) { return planned * factors[index]; });
            begin(machine, ready, lengths);
            work(clocks_[machine].running, ready, lengths);
        }
        return ready;
    }

private:
    /// As in MachineClock.
    struct Clocks {
        SampledClock<Real> working;
        SampledClock<Real> running;
    };

    static void work(const SampledClock<Real>& clock, Times& times, const Times& lengths) {
        clock.toWork(times);
        times.apply([&](Real done, int index) { return done + lengths[index]; });
        clock.toTimes(times);
    }

    void begin(MachineIndex machine, Times& times, Times lengths) const {
        const Breaks breaks = instance_.stage(instance_.stageOf(machine)).breaks;
        const SampledClock<Real>& clock = clocks_[machine].working;
        if (breaks == Breaks::Unattended) {
            clock.toWork(times);
            clock.template toTimes<true>(times);
        } else if (breaks == Breaks::Whole) {
            // One that has grown too long for any shift takes the longest, and then has to pause.
            const auto longest = static_cast<Real>(instance_.line().clocks[machine].longest());
            lengths.apply([=](Real length, int) { return std::min(length, longest); });
            clock.findRoom(times, lengths);
        }
    }

    const Instance& instance_;
    bool inWorkingTime_;
    /// By machine. In working time, only the first is there.
    std::vector<Clocks> clocks_;
};

} // namespace jitflow
