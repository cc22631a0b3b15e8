#include "core/explain/explanation.h"

#include "core/explain/remedies.h"

namespace jitflow {
namespace {

void traceChain(Explanation& explanation) {
    const Schedule& schedule = *explanation.schedule;
    int position = explanation.position;
    int machine = schedule.instance().machineCount() - 1;
    std::vector<ChainLink>& chain = explanation.chain;
    chain.push_back({machine, position, position});
    while (true) {
        const Time start = schedule.start(position, machine);
        if (machine > 0 && schedule.end(position, machine - 1) == start) {
            chain.push_back({--machine, position, position});
        } else if (position > 0 && schedule.end(position - 1, machine) == start) {
            chain.back().firstPosition = --position;
        } else {
            if (start > 0)
                explanation.chainStart = machine == 0 && start == schedule.job(position).release
                                             ? ChainStart::Release
                                             : ChainStart::Hold;
            break;
        }
    }
    std::reverse(chain.begin(), chain.end());
}

std::vector<Wait> waitsOf(const Schedule& schedule, int position) {
    std::vector<Wait> waits;
    Time ready = schedule.timing().readyFirst(schedule.jobAt(position));
    for (int machine = 0; machine < schedule.instance().machineCount(); ++machine) {
        if (const Time start = schedule.start(position, machine); start > ready) {
            waits.push_back({machine, ready, start});
            if (position > 0 && schedule.end(position - 1, machine) == start)
                waits.back().behind = schedule.jobAt(position - 1);
        }
        ready = schedule.end(position, machine);
    }
    return waits;
}

Slip slipOf(const Schedule& schedule, int position) {
    const int machines = schedule.instance().machineCount();
    const TimeRows neededAt = latestFreeTimes(schedule, std::span(schedule.order()).subspan(position + 1));
    Slip slip{schedule.slack(position), schedule.jobAt(position), machines - 1};
    for (int machine = 0; machine < machines; ++machine)
        if (const Time room = neededAt[0][machine] - schedule.end(position, machine); room < slip.amount)
            slip = {room, slip.limitedBy, machine};
    if (slip.amount == schedule.slack(position))
        return slip;

    std::vector<Time> freeAt(schedule.freeBefore(position + 1).begin(),
                             schedule.freeBefore(position + 1).end());
    freeAt[slip.machine] += slip.amount + 1;
    for (int later = position + 1; later < schedule.size(); ++later) {
        const Time end = schedule.timing().advance(schedule.jobAt(later), freeAt, freeAt);
        if (end > schedule.job(later).due && schedule.status(later) != JobStatus::Tardy) {
            slip.limitedBy = schedule.jobAt(later);
            break;
        }
    }
    return slip;
}

} // namespace

Explanation explain(const SchedulePtr& schedule, JobIndex job, const std::stop_token& stop) {
    const int position = schedule->positionOf(job).value();
    Explanation explanation{.schedule = schedule,
                            .job = job,
                            .position = position,
                            .endAlone = schedule->timing().endAlone(job),
                            .waits = waitsOf(*schedule, position)};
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
    if (!explanation.move && !explanation.hopeless())
        explanation.trade = findTrade(*schedule, job, stop);
    if (!explanation.move)
        explanation.newDate = findSoonestHarmlessEnd(*schedule, job);
    return explanation;
}

} // namespace jitflow
