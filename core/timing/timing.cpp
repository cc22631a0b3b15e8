#include "core/timing/timing.h"

#include <optional>
#include <utility>
#include <vector>

namespace jitflow {

/// The first start at that stage from which the job, alone and on its fastest machines, would not be early.
/// That is one step after the last start that would be: counting back from the earliest date itself would let
/// a job end just before a stop that reaches into its window.
Time Timing::heldUntil(JobIndex index, StageIndex first) const {
    Time early = instance_->job(index).earliest - 1;
    for (StageIndex stage = instance_->lastStage(); stage >= first && early >= 0; --stage) {
        if (!instance_->isLine()) {
            early = startFor(stage, early, instance_->times(index)[stage]);
        } else if (!instance_->skips(index, stage)) {
            const Time end = std::exchange(early, -1) - instance_->stage(stage).wait;
            for (const MachineIndex machine : instance_->machinesAt(stage))
                if (const Time length = instance_->timeOn(index, machine); length != noTime)
                    early = std::max(early, instance_->line().clocks[machine].startFor(end, length));
        }
    }
    return std::max<Time>(0, early + 1);
}

Time Timing::steeredReadyFirst(JobIndex index) const {
    if (!instance_->progress())
        return std::max(ownReadyFirst(index), instance_->data().now);
    const std::optional<StageIndex> next = instance_->firstOpenStageOf(index);
    const Time arrival =
        instance_->hasBegun(index) ? instance_->progress()->arrivals[index] : ownReadyFirst(index);
    if (!next)
        return arrival;
    // A job that has got ahead of its plan must still not be early.
    const bool held =
        instance_->hasBegun(index) && hold_ == HoldRule::Release && !instance_->steering(index).fixedStart;
    return std::max({arrival, held ? heldUntil(index, *next) : 0,
                     instance_->recordOf(index, *next) ? 0 : instance_->data().now});
}

Time Timing::ownReadyFirst(JobIndex index) const {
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
               : heldUntil(index, instance_->lastStageOf(index));
}

WaitedFor Timing::entryLimit(JobIndex index, Time ready) const {
    if (ready == instance_->data().now)
        return WaitedFor::Now;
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

std::vector<MachineState> Timing::idleMachines() const {
    std::vector<MachineState> states;
    for (const Machine& machine : instance_->data().machines)
        states.push_back(
            {instance_->progress() ? instance_->progress()->freeAt[states.size()] : 0, machine.family});
    return states;
}

Time Timing::notBefore(JobIndex index, StageIndex stage) const {
    if (!instance_->isLine() || instance_->openFrom() == 0)
        return 0;
    const Steering steering = instance_->steering(index);
    return !steering.keepsPlace() || (steering.pendingFrom && stage >= *steering.pendingFrom)
               ? instance_->openFrom()
               : instance_->data().now;
}

bool Timing::isChangingOver(JobIndex index, MachineIndex machine) const {
    const Record* record = instance_->recordOf(index, instance_->stageOf(machine));
    return record && record->machine == machine;
}

Booking Timing::book(JobIndex index, MachineIndex machine, Time arrival, MachineState state) const {
    const StageIndex stage = instance_->stageOf(machine);
    const bool held = hold_ == HoldRule::Last && stage == instance_->lastStageOf(index);
    const Time jobReady = held ? std::max(arrival, readyLast(index)) : arrival;
    const Time length = instance_->timeOn(index, machine);
    if (!instance_->isLine())
        return {machine, 0, placeOperation(instance_->clock(machine), jobReady, state.free, length)};

    const LineTables& line = instance_->line();
    const Changeover changeover{line.changeovers[stage](state.family, instance_->data().family(index, stage)),
                                instance_->stage(stage).changeoverNeedsJob};
    if (isChangingOver(index, machine)) {
        const Time since = std::max(state.free, instance_->recordOf(index, stage)->start);
        const Time ready = placeOperation(instance_->clock(machine), jobReady, since, 0, changeover).ready;
        return {machine, changeover.length,
                placeOperation(line.clocks[machine], ready, notBefore(index, stage), length)};
    }
    const Time free = std::max(state.free, notBefore(index, stage));
    return {machine, changeover.length,
            clocks_ ? placeOperation(line.clocks[machine], jobReady, free, length, changeover)
                    : placeOperation(AlwaysWorking(), jobReady, free, length, changeover)};
}

Time Timing::append(JobIndex index, std::span<MachineState> machines, std::vector<Booking>* bookings) const {
    Time arrival = readyFirst(index);
    if (!instance_->isLine() && !bookings) {
        const std::span<const Time> times = instance_->times(index);
        for (int machine = 0; machine <= lastStage_; ++machine)
            machines[machine].free = arrival = endFor(
                machine,
                std::max({arrival, machines[machine].free, machine == lastStage_ ? readyLast(index) : 0}),
                times[machine]);
        return arrival;
    }
    for (const StageIndex stage : instance_->stages()) {
        std::optional<Booking> best;
        for (const MachineIndex machine : instance_->machinesAt(stage))
            if (instance_->timeOn(index, machine) != noTime && instance_->isOpen(index, stage))
                if (const Booking trial = book(index, machine, arrival, machines[machine]);
                    !best || trial.placement.end < best->placement.end)
                    best = trial;
        if (!best)
            continue;
        machines[best->machine].take(instance_->data().family(index, stage), best->placement.end);
        arrival = best->placement.end + instance_->stage(stage).wait;
        if (bookings)
            bookings->push_back(*best);
    }
    return arrival;
}

// The machines start in no family, since other jobs might spare this one a changeover.
Time Timing::endAlone(JobIndex index) const {
    std::vector<MachineState> machines(instance_->machineCount());
    return append(index, machines);
}

} // namespace jitflow
