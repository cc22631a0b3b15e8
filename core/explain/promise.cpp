#include "core/explain/promise.h"

#include "core/explain/remedies.h"
#include "core/risk/risk.h"
#include "core/solvers/line/line_musts.h"
#include "core/solvers/sequence/musts.h"

#include <algorithm>

namespace jitflow {
namespace {

/// The same plan with its late jobs behind all the others, as far as they may move.
Decisions withLateJobsLast(const Schedule& schedule, JobIndex job) {
    JobList late(schedule.sequence().begin() + keptCount(schedule.instance(), schedule.sequence()),
                 schedule.sequence().end());
    std::erase_if(
        late, [&](JobIndex other) { return other == job || schedule.status(other) == JobStatus::OnTime; });
    Decisions decisions = without(schedule.decisions(), late);
    decisions.sequence.insert(decisions.sequence.end(), late.begin(), late.end());
    return decisions;
}

/// Whether a date can be met, and if so how.
struct DateVerdict {
    Answer answer;
    Decisions decisions = {};
};

DateVerdict decideOnLine(const SolveRequest& request, const Schedule& schedule, const KeepGoing& keepGoing) {
    const line::Problem problem = line::problemOf(request);
    const line::Finding finding =
        line::decideMusts(problem, line::planOf(problem, schedule), keepGoing).finding;
    return {finding.answer, finding.answer == Answer::Yes
                                ? line::scheduleOf(problem, finding.plan, request)->decisions()
                                : Decisions()};
}

DateVerdict decideInSequence(const SolveRequest& request, JobIndex job, const KeepGoing& keepGoing) {
    const ReducedProblem problem(request);
    if (problem.onTimeIn({job}).empty())
        return {Answer::No};
    MustVerdict verdict = sequenceMusts(problem, keepGoing);
    if (verdict.answer != Answer::Yes)
        return {verdict.answer};
    verdict.jobs.insert(verdict.jobs.begin(), problem.keptHead().begin(), problem.keptHead().end());
    return {Answer::Yes, {followedByTheRest(verdict.jobs, request.current)}};
}

/// Whether the job can end by `date` while the on-time jobs stay so.
DateVerdict tryDate(const Schedule& schedule, JobIndex job, Time date, const KeepGoing& keepGoing) {
    InstanceData data = schedule.instance().data();
    data.steering.resize(data.jobs.size());
    for (const JobIndex other : schedule.sequence())
        data.steering[other].must = other == job || schedule.status(other) == JobStatus::OnTime;
    data.jobs[job].due = date;
    const SolveRequest request{.instance = makeInstance(std::move(data), Scaling::AsGiven),
                               .options = {.hold = schedule.hold()},
                               .current = schedule.sequence(),
                               .currentQueues = schedule.decisions().queues};
    return request.instance->isLine() ? decideOnLine(request, schedule, keepGoing)
                                      : decideInSequence(request, job, keepGoing);
}

} // namespace

SafePromise findSafePromise(const Promise& promise, JobIndex job, const std::stop_token& stop) {
    SafePromise soonest{{}, endOfTime};
    for (const SchedulePtr& plan : {promise.inPlace, promise.replanned})
        if (plan)
            if (const Time date = std::max(plan->finish(job),
                                           estimateRisk(*plan, {.stop = stop}).jobs[job].likelyFinish.until);
                date < soonest.date)
                soonest = {plan, date};
    return soonest;
}

Promise findPromise(const Schedule& schedule, JobIndex job, PromiseEffort effort,
                    const std::stop_token& stop) {
    const auto timed = [&](Decisions decisions) {
        return std::make_shared<const Schedule>(schedule.instancePtr(), std::move(decisions), schedule.hold(),
                                                schedule.objective());
    };
    Promise promise{findSoonestHarmlessEnd(schedule, job).result};
    if (schedule.hold() == HoldRule::None ||
        schedule.positionOf(job) < keptCount(schedule.instance(), schedule.sequence()))
        return promise;
    SchedulePtr best = findSoonestHarmlessEnd(*timed(withLateJobsLast(schedule, job)), job).result;
    // On a line, a late job may have been shortening a changeover.
    if (std::any_of(schedule.sequence().begin(), schedule.sequence().end(), [&](JobIndex other) {
            return other != job && schedule.status(other) == JobStatus::OnTime &&
                   best->status(other) != JobStatus::OnTime;
        }))
        best = promise.inPlace;
    Time soonest = schedule.timing().endAlone(job);
    bool proven = true;
    const Stopwatch stopwatch;
    while (soonest < best->finish(job) && schedule.measures().onTime < JobSet::capacity && effort.steps > 0 &&
           stopwatch.seconds() < effort.seconds && !stop.stop_requested()) {
        const Time date = soonest + (best->finish(job) - soonest) / 2;
        const double until = stopwatch.seconds() + effort.seconds / 6;
        std::int64_t steps = effort.steps;
        const DateVerdict verdict = tryDate(schedule, job, date, [&] {
            return --steps >= 0 && stopwatch.seconds() < until && !stop.stop_requested();
        });
        proven = proven && verdict.answer != Answer::Unknown;
        if (verdict.answer == Answer::Yes)
            best = timed(verdict.decisions);
        else
            soonest = date + 1;
    }
    promise.proven = proven && soonest >= best->finish(job);
    if (best->finish(job) < promise.inPlace->finish(job))
        promise.replanned = best;
    return promise;
}

} // namespace jitflow
