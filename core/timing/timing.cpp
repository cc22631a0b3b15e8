#include "core/timing/timing.h"

namespace jitflow {

// A hold ends one step after the last start that would be early. Counting back from the earliest date itself
// would let a job end just before a stop that reaches into its window.

Time Timing::steeredReadyFirst(JobIndex index) const {
    const Job& job = instance_->job(index);
    const Steering steering = instance_->steering(index);
    if (steering.fixedStart)
        return std::max(job.release, *steering.fixedStart);
    const Time ready = std::max(job.release, steering.frozen ? steering.startedAt.value_or(0)
                                                             : instance_->data().frozenUntil);
    if (hold_ != HoldRule::Release || job.earliest <= ready)
        return ready;
    Time early = job.earliest - 1;
    for (int machine = lastMachine_; machine >= 0 && early >= 0; --machine)
        early = startFor(machine, early, instance_->times(index)[machine]);
    return std::max(ready, early + 1);
}

Time Timing::steeredReadyLast(JobIndex index) const {
    if (hold_ != HoldRule::Last || instance_->steering(index).fixedStart)
        return 0;
    return std::max<Time>(
        0, startFor(lastMachine_, instance_->job(index).earliest - 1, instance_->times(index).back()) + 1);
}

Time Timing::passForwardOnClocks(const Route& route, std::span<const Time> freeAt,
                                 std::span<Time> ends) const {
    const int last = lastMachine_;
    Time end = route.readyFirst;
    for (int machine = 0; machine < last; ++machine)
        ends[machine] = end = clocks_[machine].endFor(std::max(end, freeAt[machine]), route.times[machine]);
    return ends[last] =
               clocks_[last].endFor(std::max({end, freeAt[last], route.readyLast}), route.times[last]);
}

Time Timing::passBackwardOnClocks(const Route& route, Time deadline, std::span<const Time> neededAt,
                                  std::span<Time> starts) const {
    Time start = deadline;
    for (int machine = lastMachine_; machine >= 0; --machine)
        starts[machine] = start =
            clocks_[machine].startFor(std::min(start, neededAt[machine]), route.times[machine]);
    return std::max(route.readyFirst - start, route.readyLast - starts[lastMachine_]);
}

Time Timing::endAlone(JobIndex index) const {
    const std::span<const Time> times = instance_->times(index);
    Time end = readyFirst(index);
    for (int machine = 0; machine < lastMachine_; ++machine)
        end = endFor(machine, end, times[machine]);
    return endFor(lastMachine_, std::max(end, readyLast(index)), times.back());
}

} // namespace jitflow
