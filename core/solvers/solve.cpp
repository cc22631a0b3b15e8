#include "core/solvers/solve.h"

#include "core/solvers/base/stopwatch.h"
#include "core/solvers/sequence/musts.h"

#include <algorithm>
#include <stdexcept>

namespace jitflow {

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
    requireAbilities(solver.abilities, solver.title, *request.instance);
    const Stopwatch stopwatch;
    Proposal proposal = solver.propose(request);
    auto schedule = std::make_shared<const Schedule>(request.instance, std::move(proposal.sequence),
                                                     request.options.hold, request.options.objective);
    if (const Sequence head = request.keptHead();
        !std::equal(head.begin(), head.end(), schedule->sequence().begin()))
        throw std::logic_error("a solver has moved a frozen job");
    if (!schedule->missedMusts().empty()) {
        const Sequence kept = makeRoomForMusts(request, schedule->sequence());
        if (proposal.acceptedCount)
            proposal.acceptedCount = static_cast<int>(kept.size());
        schedule =
            std::make_shared<const Schedule>(request.instance, followedByTheRest(kept, schedule->sequence()),
                                             request.options.hold, request.options.objective);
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

Solution evaluate(InstancePtr instance, Sequence sequence, HoldRule hold, Objective objective) {
    const Stopwatch stopwatch;
    return {.algorithm = std::string(givenSequence),
            .schedule =
                std::make_shared<const Schedule>(std::move(instance), std::move(sequence), hold, objective),
            .seconds = stopwatch.seconds()};
}

} // namespace jitflow
