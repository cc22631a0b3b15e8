#include "core/explain/explanation.h"

#include "core/explain/promise.h"
#include "core/explain/remedies.h"

#include <utility>

namespace jitflow {
namespace {

/// When the operation could start, if its machine were working.
Time readyToStart(const Schedule& schedule, int position, int machine) {
    const Timing timing = schedule.timing();
    const JobIndex job = schedule.jobAt(position);
    return std::max({machine == 0 ? timing.readyFirst(job) : schedule.end(position, machine - 1),
                     schedule.freeBefore(position)[machine],
                     machine == schedule.instance().machineCount() - 1 ? timing.readyLast(job) : 0});
}

ChainStart whatHoldsBack(const Schedule& schedule, int position, int machine) {
    const Time ready = readyToStart(schedule, position, machine);
    if (ready == 0)
        return ChainStart::TimeZero;
    if (machine > 0)
        return ChainStart::Hold;
    if (const Steering steering = schedule.instance().steering(schedule.jobAt(position));
        ready == steering.fixedStart || (ready > 0 && ready == steering.startedAt))
        return ChainStart::FixedStart;
    if (ready == schedule.job(position).release)
        return ChainStart::Release;
    return ready == schedule.instance().data().frozenUntil ? ChainStart::Freeze : ChainStart::Hold;
}

void traceChain(Explanation& explanation) {
    const Schedule& schedule = *explanation.schedule;
    int position = explanation.position;
    int machine = schedule.instance().machineCount() - 1;
    std::vector<ChainLink>& chain = explanation.chain;
    chain.push_back({machine, position, position});
    while (true) {
        const Time ready = readyToStart(schedule, position, machine);
        if (machine > 0 && schedule.end(position, machine - 1) == ready)
            chain.push_back({--machine, position, position});
        else if (position > 0 && schedule.end(position - 1, machine) == ready)
            chain.back().firstPosition = --position;
        else
            break;
    }
    explanation.chainStart = whatHoldsBack(schedule, position, machine);
    explanation.chainReady = readyToStart(schedule, position, machine);
    std::reverse(chain.begin(), chain.end());
}

void findWaits(Explanation& explanation) {
    const Schedule& schedule = *explanation.schedule;
    const int position = explanation.position;
    Time arrival = schedule.timing().readyFirst(explanation.job);
    for (int machine = 0; machine < schedule.instance().machineCount(); ++machine) {
        const Time ready = readyToStart(schedule, position, machine);
        if (ready > arrival) {
            explanation.waits.push_back({machine, arrival, ready});
            if (position > 0 && schedule.end(position - 1, machine) == ready)
                explanation.waits.back().behind = schedule.jobAt(position - 1);
        }
        arrival = schedule.end(position, machine);
        if (const Time lost = arrival - ready - schedule.instance().times(explanation.job)[machine]; lost > 0)
            explanation.pauses.push_back({machine, lost});
    }
}

std::optional<Slip> slipOf(const Schedule& schedule, int position) {
    const Timing timing = schedule.timing();
    const JobIndex job = schedule.jobAt(position);
    const int last = schedule.instance().machineCount() - 1;
    const TimeRows latestStarts = latestFreeTimes(schedule, std::span(schedule.sequence()).subspan(position));
    Slip slip{2 * endOfTime, job, last};
    for (int machine = last; machine >= 0; --machine)
        if (const Time room = latestStarts[0][machine] - schedule.start(position, machine);
            room < slip.amount)
            slip = {room, job, machine};

    if (slip.amount >= endOfTime)
        return std::nullopt;

    // One step more shows who suffers.
    std::vector<Time> freeAt(schedule.freeBefore(position).begin(), schedule.freeBefore(position).end());
    freeAt[slip.machine] = latestStarts[0][slip.machine] + 1;
    for (int later = position; later < schedule.size(); ++later) {
        const Time end = timing.passForward(schedule.jobAt(later), freeAt, freeAt);
        if (end > schedule.job(later).due && schedule.status(later) != JobStatus::Tardy) {
            slip.limitedBy = schedule.jobAt(later);
            break;
        }
    }
    if (slip.limitedBy == job)
        slip.machine = last;
    return slip;
}

void findDate(Explanation& explanation, const std::stop_token& stop) {
    // Each date that is tried copies the plan, which would take a large one too long.
    constexpr int mostJobsReplanned = 2000;
    constexpr std::int64_t stepsForADate = 300;
    const Schedule& schedule = *explanation.schedule;
    const Promise promise = findPromise(
        schedule, explanation.job, {.steps = schedule.size() <= mostJobsReplanned ? stepsForADate : 0}, stop);
    explanation.newDate = Remedy{promise.inPlace};
    if (promise.replanned &&
        promise.replanned->status(*promise.replanned->positionOf(explanation.job)) == JobStatus::OnTime) {
        explanation.replan = Remedy{promise.replanned};
        return;
    }
    if (promise.replanned)
        explanation.dateInPlace = std::exchange(explanation.newDate, Remedy{promise.replanned});
    explanation.soonestDate = promise.proven;
}

} // namespace

Explanation explain(const SchedulePtr& schedule, JobIndex job, const std::stop_token& stop) {
    const int position = schedule->positionOf(job).value();
    Explanation explanation{
        .schedule = schedule, .job = job, .position = position, .endAlone = schedule->timing().endAlone(job)};
    findWaits(explanation);
    if (explanation.status() == JobStatus::OnTime) {
        explanation.slip = slipOf(*schedule, position);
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
