#include "core/solvers/solve.h"

#include "core/model/input_error.h"
#include "core/solvers/base/stopwatch.h"
#include "core/solvers/line/line_musts.h"
#include "core/solvers/refinement.h"
#include "core/solvers/sequence/musts.h"

#include <algorithm>
#include <stdexcept>

namespace jitflow {
namespace {

Proposal withRoomForMusts(const SolveRequest& request, const Schedule& schedule) {
    if (request.instance->isLine())
        return line::makeRoomForMusts(request, schedule);
    const Sequence kept = makeRoomForMusts(request, schedule.sequence());
    return {.sequence = followedByTheRest(kept, schedule.sequence()),
            .acceptedCount = static_cast<int>(kept.size())};
}

/// What the solver proposes, timed, and with room for the musts.
Solution checkedProposal(const Solver& solver, const SolveRequest& request) {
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
    if (!beginsWith(*schedule, kept))
        throw std::logic_error("a solver has moved a frozen job");
    if (!schedule->missedMusts().empty()) {
        Proposal mended = withRoomForMusts(request, *schedule);
        if (proposal.acceptedCount)
            proposal.acceptedCount = mended.acceptedCount;
        schedule = timed(mended);
    }
    return {solver.name, std::move(schedule), proposal.lowerBound, proposal.acceptedCount};
}

} // namespace

Solution solve(const Solver& solver, SolveRequest request) {
    if (request.options.hold == HoldRule::None)
        throw std::invalid_argument("solvers work under the hold rules release and last");
    requireAbilities(solver.abilities, solver.title, *request.instance, request.options.objective);
    const Stopwatch stopwatch;
    if (request.options.overdueFirst)
        request.leading = request.overdueJobs();
    if (!request.leading.empty() && !solver.abilities.freezes)
        throw InputError({.fault = Fault::CannotPutOverdueFirst, .value = solver.title});

    Refinement refinement(solver, request);
    Solution solution = checkedProposal(solver, refinement.firstRequest());
    refinement.refine(solution);
    if (solution.lowerBound > solution.schedule->penalty())
        throw std::logic_error("a solver's lower bound lies above its own schedule");
    solution.seconds = stopwatch.seconds();
    solution.stopped = request.stop.stop_requested();
    solution.expectedPenalty = solutionOf(solution.schedule).expectedPenalty;
    if (solution.expectedPenalty)
        solution.lowerBound.reset();
    return solution;
}

Solution evaluate(InstancePtr instance, Decisions decisions, HoldRule hold, Objective objective) {
    const Stopwatch stopwatch;
    Solution solution = solutionOf(
        std::make_shared<const Schedule>(std::move(instance), std::move(decisions), hold, objective));
    solution.seconds = stopwatch.seconds();
    return solution;
}

} // namespace jitflow
