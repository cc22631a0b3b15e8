#include "core/explain/explanation.h"

#include "core/explain/promise.h"
#include "core/explain/remedies.h"

#include <utility>

namespace jitflow {
namespace {

/// Goes back from the job's last operation, each time to what that waited for.
void traceChain(Explanation& explanation) {
    const Schedule& schedule = *explanation.schedule;
    std::vector<ChainLink>& chain = explanation.chain;
    Operation operation = schedule.operations(explanation.job).back();
    while (true) {
        if (chain.empty() || chain.back().machine != operation.machine)
            chain.push_back({operation.machine, {}, {0, operation.end}});
        chain.back().jobs.push_back(operation.job);
        chain.back().period.from = operation.start;
        if (operation.waitedFor == WaitedFor::PreviousStage)
            operation = schedule.operation(operation.job,
                                           *schedule.instance().stageBefore(operation.job, operation.stage));
        else if (operation.waitedFor == WaitedFor::Machine)
            operation = schedule.operation(*operation.ahead, operation.stage);
        else
            break;
    }
    explanation.chainStart = operation;
    std::reverse(chain.begin(), chain.end());
    for (ChainLink& link : chain)
        std::reverse(link.jobs.begin(), link.jobs.end());
}

/// When the machine could take up the changeover, or without one the operation.
Time freeOfOthers(const Schedule& schedule, const Operation& operation) {
    if (operation.changeover == 0)
        return operation.ready;
    switch (operation.waitedFor) {
    case WaitedFor::Machine: return std::max(operation.arrival, operation.machineFree);
    case WaitedFor::Hold:
    case WaitedFor::Freeze:
        return schedule.instance().stage(operation.stage).changeoverNeedsJob
                   ? std::max(operation.arrival,
                              schedule.changeoverPeriod(operation.job, operation.stage).from)
                   : operation.ready;
    default: return operation.arrival;
    }
}

void findWaits(Explanation& explanation) {
    for (const Operation& operation : explanation.schedule->operations(explanation.job)) {
        if (operation.waitedFor == WaitedFor::Recorded)
            continue;
        const Time free = freeOfOthers(*explanation.schedule, operation);
        // What lies in the past is no wait that could be mended.
        if (const Time from = std::max(operation.arrival, explanation.schedule->instance().data().now);
            free > from)
            explanation.waits.push_back(
                {operation.machine, from, free,
                 operation.waitedFor == WaitedFor::Machine || operation.machineFree >= free ? operation.ahead
                                                                                            : std::nullopt});
        if (operation.ready > free)
            explanation.waits.push_back({operation.machine, free, operation.ready, {}, operation.changeover});
        if (const Time lost = operation.end - operation.ready - operation.delay - operation.length; lost > 0)
            explanation.pauses.push_back({operation.machine, lost});
    }
}

void findDate(Explanation& explanation, const std::stop_token& stop) {
    // Each date that is tried copies the plan, which would take a large one too long.
    constexpr int mostJobsReplanned = 2000;
    constexpr std::int64_t stepsForADate = 300;
    const Schedule& schedule = *explanation.schedule;
    const Promise promise = findPromise(
        schedule, explanation.job, {.steps = schedule.size() <= mostJobsReplanned ? stepsForADate : 0}, stop);
    explanation.newDate = Remedy{promise.inPlace};
    if (promise.replanned && promise.replanned->status(explanation.job) == JobStatus::OnTime) {
        explanation.replan = Remedy{promise.replanned};
        return;
    }
    if (promise.replanned)
        explanation.dateInPlace = std::exchange(explanation.newDate, Remedy{promise.replanned});
    explanation.soonestDate = promise.proven;
}

} // namespace

Explanation explain(const SchedulePtr& schedule, JobIndex job, const std::stop_token& stop) {
    Explanation explanation{.schedule = schedule, .job = job, .endAlone = schedule->timing().endAlone(job)};
    findWaits(explanation);
    if (explanation.status() == JobStatus::OnTime) {
        explanation.slip = findSlip(*schedule, job);
        return explanation;
    }
    explanation.move = findMove(*schedule, job);
    if (explanation.status() == JobStatus::Early) {
        explanation.hold = findHold(*schedule, job);
        explanation.newDate = Remedy{schedule};
        return explanation;
    }
    traceChain(explanation);
    if (!explanation.move && !explanation.hopeless() && !explanation.kept())
        explanation.trade = findTrade(*schedule, job, stop);
    if (!explanation.move)
        findDate(explanation, stop);
    return explanation;
}

} // namespace jitflow
