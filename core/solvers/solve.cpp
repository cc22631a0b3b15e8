#include "core/solvers/solve.h"

#include "core/solvers/base/stopwatch.h"
#include "core/solvers/line/line_musts.h"
#include "core/solvers/sequence/musts.h"

#include <algorithm>
#include <stdexcept>

namespace jitflow {
namespace {

void requireFrozenInFront(const Decisions& kept, const Schedule& schedule) {
    const auto leads = [](const Sequence& head, std::span<const JobIndex> all) {
        return head.size() <= all.size() && std::equal(head.begin(), head.end(), all.begin());
    };
    bool inFront = leads(kept.sequence, schedule.sequence());
    for (const MachineIndex machine : indices<MachineIndex>(kept.queues.size()))
        inFront = inFront && leads(kept.queues[machine], schedule.queue(machine));
    if (!inFront)
        throw std::logic_error("a solver has moved a frozen job");
}

Proposal withRoomForMusts(const SolveRequest& request, const Schedule& schedule) {
    if (request.instance->isLine())
        return line::makeRoomForMusts(request, schedule);
    const Sequence kept = makeRoomForMusts(request, schedule.sequence());
    return {.sequence = followedByTheRest(kept, schedule.sequence()),
            .acceptedCount = static_cast<int>(kept.size())};
}

} // namespace

std::optional<Weight> Solution::rejectedWeight() const {
    if (!acceptedCount)
        return std::nullopt;
    Weight total = 0;
    for (const JobIndex job : schedule->sequence())
        total += rejected(job) ? schedule->instance().cost(job, schedule->objective()) : 0;
    return total;
}

Solution solve(const Solver& solver, const SolveRequest& request) {
    if (request.options.hold == HoldRule::None)
        throw std::invalid_argument("solvers work under the hold rules release and last");
    requireAbilities(solver.abilities, solver.title, *request.instance, request.options.objective);
    const Stopwatch stopwatch;
    const Decisions kept = request.kept();
    const auto timed = [&](Proposal& proposed) {
        if (proposed.queues.empty())
            proposed.queues = kept.queues;
        return std::make_shared<const Schedule>(
            request.instance, Decisions{std::move(proposed.sequence), std::move(proposed.queues)},
            request.options.hold, request.options.objective);
    };
    Proposal proposal = solver.propose(request);
    SchedulePtr schedule = timed(proposal);
    requireFrozenInFront(kept, *schedule);
    if (!schedule->missedMusts().empty()) {
        Proposal mended = withRoomForMusts(request, *schedule);
        if (proposal.acceptedCount)
            proposal.acceptedCount = mended.acceptedCount;
        schedule = timed(mended);
    }
    if (proposal.lowerBound > schedule->penalty())
        throw std::logic_error("a solver's lower bound lies above its own schedule");
    return {.algorithm = solver.name,
            .schedule = std::move(schedule),
            .lowerBound = proposal.lowerBound,
            .acceptedCount = proposal.acceptedCount,
            .seconds = stopwatch.seconds(),
            .stopped = request.stop.stop_requested()};
}

Solution evaluate(InstancePtr instance, Decisions decisions, HoldRule hold, Objective objective) {
    const Stopwatch stopwatch;
    return {.algorithm = std::string(givenSequence),
            .schedule =
                std::make_shared<const Schedule>(std::move(instance), std::move(decisions), hold, objective),
            .seconds = stopwatch.seconds()};
}

} // namespace jitflow
