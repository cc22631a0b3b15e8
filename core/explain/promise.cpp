#include "core/explain/promise.h"

#include "core/explain/remedies.h"
#include "core/solvers/sequence/musts.h"

#include <algorithm>

namespace jitflow {
namespace {

/// The same plan with its late jobs behind all the others, as far as they may move.
Sequence withLateJobsLast(const Schedule& schedule, JobIndex job) {
    Sequence sequence = schedule.sequence();
    std::stable_partition(
        sequence.begin() + keptCount(schedule.instance(), sequence), sequence.end(),
        [&](JobIndex other) { return other == job || schedule.status(other) == JobStatus::OnTime; });
    return sequence;
}

/// Whether the job can end by `date` while the on-time jobs stay so.
MustVerdict tryDate(const Schedule& schedule, JobIndex job, Time date, const KeepGoing& keepGoing) {
    InstanceData data = schedule.instance().data();
    data.steering.resize(data.jobs.size());
    for (const JobIndex other : schedule.sequence())
        data.steering[other].must = other == job || schedule.status(other) == JobStatus::OnTime;
    data.jobs[job].due = date;
    SolveRequest request{.instance = makeInstance(std::move(data), Scaling::AsGiven),
                         .options = {.hold = schedule.hold()},
                         .current = schedule.sequence()};
    const ReducedProblem problem(request);
    if (problem.onTimeIn({job}).empty())
        return {Verdict::Kind::Clash};
    MustVerdict verdict = sequenceMusts(problem, keepGoing);
    verdict.jobs.insert(verdict.jobs.begin(), problem.keptHead().begin(), problem.keptHead().end());
    return verdict;
}

} // namespace

Promise findPromise(const Schedule& schedule, JobIndex job, PromiseEffort effort,
                    const std::stop_token& stop) {
    const auto timed = [&](Sequence sequence) {
        return std::make_shared<const Schedule>(schedule.instancePtr(), std::move(sequence), schedule.hold(),
                                                schedule.objective());
    };
    Promise promise{findSoonestHarmlessEnd(schedule, job).result};
    if (schedule.hold() == HoldRule::None ||
        schedule.positionOf(job) < keptCount(schedule.instance(), schedule.sequence()))
        return promise;
    SchedulePtr best = findSoonestHarmlessEnd(*timed(withLateJobsLast(schedule, job)), job).result;
    Time soonest = schedule.timing().endAlone(job);
    bool proven = true;
    const Stopwatch stopwatch;
    while (soonest < best->finish(job) && schedule.measures().onTime < JobSet::capacity && effort.steps > 0 &&
           stopwatch.seconds() < effort.seconds && !stop.stop_requested()) {
        const Time date = soonest + (best->finish(job) - soonest) / 2;
        const double until = stopwatch.seconds() + effort.seconds / 6;
        std::int64_t steps = effort.steps;
        const MustVerdict verdict = tryDate(schedule, job, date, [&] {
            return --steps >= 0 && stopwatch.seconds() < until && !stop.stop_requested();
        });
        proven = proven && verdict.kind != Verdict::Kind::Unknown;
        if (verdict.kind == Verdict::Kind::Feasible)
            best = timed(followedByTheRest(verdict.jobs, schedule.sequence()));
        else
            soonest = date + 1;
    }
    promise.proven = proven && soonest >= best->finish(job);
    if (best->finish(job) < promise.inPlace->finish(job))
        promise.replanned = best;
    return promise;
}

} // namespace jitflow
