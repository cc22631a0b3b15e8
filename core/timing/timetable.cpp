#include "core/timing/timetable.h"

#include <stdexcept>
#include <utility>

namespace jitflow {

Timetable::Timetable(InstancePtr instance, Sequence sequence, HoldRule hold)
    : instance_(std::move(instance)), hold_(hold), sequence_(std::move(sequence)),
      positions_(instance_->jobCount(), unplaced), statuses_(sequence_.size()),
      ends_(sequence_.size() + 1, instance_->stageCount()) {
    const Timing rule = timing();
    for (const Position position : indices<Position>(size())) {
        const JobIndex job = sequence_[position];
        if (job < 0 || job >= instance_->jobCount() || holds(job))
            throw std::invalid_argument("an order holds jobs of its instance, each at most once");
        positions_[job] = position;
        statuses_[position] =
            statusAt(instance_->job(job), rule.passForward(job, ends_[position], ends_[position + 1]));
    }
}

Operation Timetable::operation(JobIndex job, StageIndex stage) const {
    const Timing rule = timing();
    Operation found{.job = job,
                    .stage = stage,
                    .machine = machineOf(job, stage),
                    .length = instance_->times(job)[stage],
                    .arrival = stage == 0 ? rule.readyFirst(job) : end(job, stage.previous()),
                    .start = start(job, stage),
                    .end = end(job, stage)};
    if (positionOf(job) > 0)
        found.ahead = jobAt(positionOf(job).previous());
    const Time machineFree = found.ahead ? end(*found.ahead, stage) : 0;
    const Time jobReady = std::max(found.arrival, stage == instance_->lastStage() ? rule.readyLast(job) : 0);
    found.ready = placeOperation(instance_->clock(found.machine), jobReady, machineFree, found.length).ready;

    if (stage > 0 && found.ready == found.arrival)
        found.waitedFor = WaitedFor::PreviousStage;
    else if (found.ahead && found.ready == machineFree)
        found.waitedFor = WaitedFor::Machine;
    else if (found.ready > 0)
        found.waitedFor = stage > 0 ? WaitedFor::Hold : rule.entryLimit(job, found.ready);
    return found;
}

std::vector<Operation> Timetable::operations(JobIndex job) const {
    std::vector<Operation> found;
    for (const StageIndex stage : instance_->stages())
        found.push_back(operation(job, stage));
    return found;
}

Time Timetable::work(MachineIndex machine) const {
    const StageIndex stage = instance_->stageOf(machine);
    if (std::ssize(queue(machine)) == instance_->jobCount())
        return instance_->stageLoad(stage);
    Time total = 0;
    for (const JobIndex job : queue(machine))
        total += instance_->times(job)[stage];
    return total;
}

} // namespace jitflow
