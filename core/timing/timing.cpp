#include "core/timing/timing.h"

#include <vector>

namespace jitflow {

/// The first start at that stage from which the job, alone, would not be early. That is one step after the
/// last start that would be: counting back from the earliest date itself would let a job end just before a
/// stop that reaches into its window.
Time Timing::heldUntil(JobIndex index, StageIndex first) const {
    Time early = instance_->job(index).earliest - 1;
    for (StageIndex stage = instance_->lastStage(); stage >= first && early >= 0; --stage)
        early = startFor(stage, early, instance_->times(index)[stage]);
    return std::max<Time>(0, early + 1);
}

Time Timing::steeredReadyFirst(JobIndex index) const {
    const Job& job = instance_->job(index);
    const Steering steering = instance_->steering(index);
    if (steering.fixedStart)
        return std::max(job.release, *steering.fixedStart);
    const Time ready = std::max(job.release, steering.frozen ? steering.startedAt.value_or(0)
                                                             : instance_->data().frozenUntil);
    return hold_ != HoldRule::Release || job.earliest <= ready
               ? ready
               : std::max(ready, heldUntil(index, StageIndex(0)));
}

Time Timing::steeredReadyLast(JobIndex index) const {
    return hold_ != HoldRule::Last || instance_->steering(index).fixedStart
               ? 0
               : heldUntil(index, instance_->lastStage());
}

WaitedFor Timing::entryLimit(JobIndex index, Time ready) const {
    if (const Steering steering = instance_->steering(index);
        ready == steering.fixedStart || ready == steering.startedAt)
        return WaitedFor::FixedStart;
    if (ready == instance_->job(index).release)
        return WaitedFor::Release;
    return ready == instance_->data().frozenUntil ? WaitedFor::Freeze : WaitedFor::Hold;
}

Time Timing::passForwardOnClocks(const Route& route, std::span<const Time> freeAt,
                                 std::span<Time> ends) const {
    return forward(clocks_, route, freeAt, ends);
}

Time Timing::passBackwardOnClocks(const Route& route, Time deadline, std::span<const Time> neededAt,
                                  std::span<Time> starts) const {
    return backward(clocks_, route, deadline, neededAt, starts);
}

Time Timing::endAlone(JobIndex index) const {
    std::vector<Time> freeAt(instance_->machineCount());
    return passForward(index, freeAt, freeAt);
}

} // namespace jitflow
