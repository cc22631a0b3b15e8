// The edits of a draft that move jobs, or keep them where they are.

#include "core/project/draft.h"

#include <algorithm>

namespace jitflow {
namespace {

/// Its changeover counts.
bool hasBegun(const Timetable& plan, JobIndex job, StageIndex stage, Time now) {
    return plan.changeoverPeriod(job, stage).from < now;
}

/// An operation of no length takes its turn, but starts nothing.
bool hasHadWork(const Timetable& plan, JobIndex job, Time now) {
    const std::vector<Operation> operations = plan.operations(job);
    return std::find_if(operations.begin(), operations.end() - 1, [](const Operation& one) {
               return one.length > 0;
           })->start < now;
}

/// Whether some work of these jobs would move to, or within, the time before `now`, were they run alone.
bool changesThePast(const Timetable& plan, const Sequence& jobs, Time now) {
    const Timetable alone(plan.instancePtr(), jobs, plan.hold());
    for (const JobIndex job : jobs)
        for (const Operation& operation : alone.operations(job))
            if (operation.start < now && operation.length > 0 &&
                operation.start != plan.start(job, operation.stage))
                return true;
    return false;
}

} // namespace

void Draft::moveJobs(const JobList& jobs, Position position) {
    Decisions moved = movedTo({std::move(sequence), std::move(queues)}, jobs, position);
    sequence = std::move(moved.sequence);
    queues = std::move(moved.queues);
}

void Draft::fixStart(JobIndex job, std::optional<Time> start) {
    data.steering[job].fixedStart = start;
    if (!start)
        return;
    const InstancePtr instance = makeInstance(data);
    const Timetable others(instance, without(fittedTo(*instance, {sequence, queues}), {job}),
                           original_->hold());
    const auto inTheWay = [&](JobIndex other) {
        return others.operations(other).front().end > *instance->steering(job).fixedStart;
    };
    moveJobs({job}, Position(std::find_if(others.sequence().begin(), others.sequence().end(), inTheWay) -
                             others.sequence().begin()));
}

void Draft::freezeFirst(int count) {
    for (int position = 0; position < std::ssize(sequence); ++position) {
        data.steering[sequence[position]].frozen = position < count;
        data.steering[sequence[position]].startedAt.reset();
        data.steering[sequence[position]].pendingFrom.reset();
    }
    data.frozenUntil = 0;
}

void Draft::freezeUntil(Time time) {
    const Time step = fine(1);
    const Time now = (time + step - 1) / step;
    // On a line, even an operation of no length may have changed its machine's family.
    const bool line = original_->instance().isLine();
    Sequence started;
    for (const JobIndex job : original_->sequence())
        if (hasBegun(*original_, job, original_->instance().firstStageOf(job), now) &&
            (line || hasHadWork(*original_, job, now)))
            started.push_back(job);
    // The jobs that these have waited behind must then stay too.
    if (!line && changesThePast(*original_, started, now))
        started.assign(original_->sequence().begin(),
                       original_->sequence().begin() + original_->positionOf(started.back()) + 1);

    sequence = followedByTheRest(started, sequence);
    freezeFirst(static_cast<int>(started.size()));
    for (const JobIndex job : started) {
        // A changeover that needs the job must find it there again.
        const StageIndex first = original_->instance().firstStageOf(job);
        data.steering[job].startedAt =
            fine(data.stages[first].changeoverNeedsJob ? original_->changeoverPeriod(job, first).from
                                                       : original_->start(job));
    }
    data.frozenUntil = time;
    if (line)
        keepQueuesUntil(now);
}

/// What the frozen jobs have begun leads each queue. The rest of their work may move, but not into the past.
void Draft::keepQueuesUntil(Time now) {
    const Instance& instance = original_->instance();
    for (const JobIndex job : instance.jobs())
        for (StageIndex stage = instance.lastStage(); stage >= 0 && data.steering[job].frozen; --stage)
            if (!instance.skips(job, stage) && !hasBegun(*original_, job, stage, now))
                data.steering[job].pendingFrom = stage;
    for (const MachineIndex machine : instance.machines())
        std::stable_partition(queues[machine].begin(), queues[machine].end(), [&](JobIndex job) {
            return data.steering[job].frozen && hasBegun(*original_, job, instance.stageOf(machine), now);
        });
}

} // namespace jitflow
