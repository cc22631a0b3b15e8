#include "core/timing/timetable.h"

#include "core/model/input_error.h"
#include "core/timing/late_starts.h"

#include <stdexcept>
#include <utility>

namespace jitflow {

Timetable::Timetable(InstancePtr instance, Decisions decisions, HoldRule hold)
    : instance_(std::move(instance)), hold_(hold), sequence_(std::move(decisions.sequence)),
      positions_(instance_->jobCount(), unplaced), statuses_(sequence_.size()),
      ends_(instance_->isLine() ? 0 : sequence_.size() + 1, instance_->stageCount()) {
    for (const Position position : indices<Position>(size())) {
        const JobIndex job = sequence_[position];
        if (job < 0 || job >= instance_->jobCount() || holds(job))
            throw std::invalid_argument("an order holds jobs of its instance, each at most once");
        positions_[job] = position;
    }
    const Timing rule = timing();
    if (instance_->isLine())
        line_.emplace(rule, sequence_, std::move(decisions.queues));
    for (const Position position : indices<Position>(size())) {
        constexpr int fetchedAhead = 8;
        if (position + fetchedAhead < size())
            instance_->prefetch(sequence_[position + fetchedAhead]);
        const JobIndex job = sequence_[position];
        const Time finished =
            line_ ? line_->finish(job) : rule.passForward(job, ends_[position], ends_[position + 1]);
        statuses_[position] = statusAt(instance_->job(job), finished);
        makespan_ = std::max(makespan_, finished);
    }
    if (line_ && !instance_->overtaking())
        requireOneSequence();
}

void Timetable::requireOneSequence() const {
    for (const MachineIndex machine : instance_->machines()) {
        const std::span<const JobIndex> jobs = openQueue(machine);
        const auto wrong = std::is_sorted_until(
            jobs.begin(), jobs.end(), [&](JobIndex a, JobIndex b) { return positionOf(a) < positionOf(b); });
        if (wrong != jobs.end())
            throw InputError({.fault = Fault::BadQueues,
                              .value = instance_->jobName(*wrong),
                              .other = instance_->stage(instance_->stageOf(machine)).name});
    }
}

Decisions Timetable::decisions() const {
    Decisions decided{sequence_};
    for (MachineIndex machine(0); line_ && machine < instance_->machineCount(); ++machine)
        decided.queues.emplace_back(openQueue(machine).begin(), openQueue(machine).end());
    return decided;
}

void Timetable::startLate(Time buffer) {
    latePeriods_ = lateStartsOf(*this, buffer);
}

Sequence Timetable::byFirstStart() const {
    Sequence jobs = sequence_;
    if (instance_->overtaking())
        std::stable_sort(jobs.begin(), jobs.end(),
                         [&](JobIndex a, JobIndex b) { return start(a) < start(b); });
    return jobs;
}

Operation Timetable::operation(JobIndex job, StageIndex stage) const {
    const Timing rule = timing();
    const std::optional<StageIndex> before = instance_->stageBefore(job, stage);
    const MachineIndex machine = machineOf(job, stage);
    Operation found{.job = job,
                    .stage = stage,
                    .machine = machine,
                    .length = instance_->timeOn(job, machine),
                    .arrival =
                        before ? end(job, *before) + instance_->stage(*before).wait : rule.readyFirst(job),
                    .changeover = changeover(job, stage),
                    .start = start(job, stage),
                    .end = end(job, stage)};
    if (const int place = line_ ? line_->at(job, stage).place : positionOf(job); place > 0) {
        found.ahead = queue(machine)[place - 1];
        found.machineFree = end(*found.ahead, stage);
    }

    if (!instance_->isOpen(job, stage)) {
        found.length = found.length == noTime ? instance_->times(job)[stage] : found.length;
        found.arrival = found.ready = found.start;
        found.waitedFor = WaitedFor::Recorded;
        return found;
    }
    const bool late = found.end > soonestEnd(job, stage);
    if (late && !before)
        found.arrival =
            instance_->stage(stage).changeoverNeedsJob ? changeoverPeriod(job, stage).from : found.start;
    found.ready = placeOperation(
                      instance_->clock(machine),
                      std::max(found.arrival, stage == instance_->lastStageOf(job) ? rule.readyLast(job) : 0),
                      std::max(found.machineFree, rule.notBefore(job, stage)), 0,
                      {found.changeover, instance_->stage(stage).changeoverNeedsJob})
                      .ready;
    found.delay = late ? found.start - found.ready : 0;
    found.waitedFor = causeOf(found);
    return found;
}

WaitedFor Timetable::causeOf(const Operation& operation) const {
    const Timing rule = timing();
    const JobIndex job = operation.job;
    const StageIndex stage = operation.stage;
    const std::optional<StageIndex> before = instance_->stageBefore(job, stage);
    const Time arrival =
        before ? soonestEnd(job, *before) + instance_->stage(*before).wait : rule.readyFirst(job);
    const Time machineFree = operation.ahead ? soonestEnd(*operation.ahead, stage) : 0;
    const Time free = std::max(machineFree, rule.notBefore(job, stage));
    // A changeover that needs the job follows whatever the job has waited for.
    const Time machineReady = instance_->stage(stage).changeoverNeedsJob
                                  ? free
                                  : instance_->clock(operation.machine).endFor(free, operation.changeover);
    const Time cause =
        std::max({arrival, stage == instance_->lastStageOf(job) ? rule.readyLast(job) : 0, machineReady,
                  stage == instance_->firstOpenStageOf(job) ? rule.readyFirst(job) : 0});
    if (cause == instance_->data().now && cause > std::max(before ? arrival : 0, machineFree))
        return WaitedFor::Now;
    if (before && cause == arrival)
        return WaitedFor::PreviousStage;
    if (cause == machineReady && free > machineFree)
        return free == instance_->data().now ? WaitedFor::Changeover : WaitedFor::Freeze;
    if (cause == machineReady && (operation.ahead || machineReady > 0))
        return operation.ahead ? WaitedFor::Machine : WaitedFor::Changeover;
    if (cause > 0)
        return before ? WaitedFor::Hold : rule.entryLimit(job, cause);
    return operation.changeover > 0 ? WaitedFor::Changeover : WaitedFor::Nothing;
}

std::vector<Operation> Timetable::operations(JobIndex job) const {
    std::vector<Operation> found;
    for (const StageIndex stage : instance_->stages())
        if (!instance_->skips(job, stage))
            found.push_back(operation(job, stage));
    return found;
}

Period Timetable::changeoverPeriod(JobIndex job, StageIndex stage) const {
    const WorkClock& clock = instance_->clock(machineOf(job, stage));
    const Time from = clock.startFor(start(job, stage), changeover(job, stage));
    return {from, clock.endFor(from, changeover(job, stage))};
}

std::vector<MachineState> Timetable::machinesAtEnd() const {
    if (line_)
        return line_->machines();
    std::vector<MachineState> states;
    for (const Time free : ends_[sequence_.size()])
        states.push_back({free});
    return states;
}

Time Timetable::work(MachineIndex machine) const {
    if (!line_ && size() == instance_->jobCount())
        return instance_->stageLoad(instance_->stageOf(machine));
    Time total = 0;
    for (const JobIndex job : queue(machine))
        total +=
            std::max(instance_->timeOn(job, machine), instance_->times(job)[instance_->stageOf(machine)]);
    return total;
}

Time Timetable::changeoverTime(MachineIndex machine) const {
    Time total = 0;
    if (line_)
        for (const JobIndex job : queue(machine))
            total += changeover(job, instance_->stageOf(machine));
    return total;
}

} // namespace jitflow
