#include "core/solvers/line/line_musts.h"

#include "core/model/input_error.h"
#include "core/solvers/line/gap_filling.h"
#include "core/solvers/line/proof/bound.h"
#include "core/solvers/line/proof/proof.h"
#include "core/solvers/line/search/search.h"
#include "core/solvers/line/search/starting_plans.h"

#include <algorithm>
#include <utility>

namespace jitflow::line {
namespace {

/// All are on time if their largest tardiness is 0, and that gives a search something to work on.
Problem asLargestTardiness(Problem musts) {
    musts.objective = Objective::MaxTardiness;
    musts.base = 0;
    for (OpenJob& job : musts.jobs)
        job.due = std::exchange(job.deadline, never);
    return musts;
}

/// Until every job in it is needed, as far as the time allows.
std::vector<int> shrunk(const Problem& problem, std::vector<int> clash, const KeepGoing& keepGoing) {
    for (const int job : std::vector(clash)) {
        std::vector<int> rest = clash;
        std::erase(rest, job);
        if (!keepGoing())
            break;
        if (lowerBound(asLargestTardiness(problem.with(rest)), keepGoing) > 0 ||
            findOnTime(problem, rest, keepGoing).answer == Answer::No)
            clash = std::move(rest);
    }
    return clash;
}

} // namespace

MustFinding decideMusts(const Problem& problem, const Plan& hint, const KeepGoing& keepGoing) {
    std::vector<int> jobs = problem.allJobs();
    std::erase_if(jobs, [&](int job) { return !problem.jobs[job].must(); });
    for (const int job : jobs)
        if (problem.jobs[job].alone > problem.jobs[job].deadline)
            return {{Answer::No}, {job}};
    const Problem musts = asLargestTardiness(problem.with(jobs));
    if (lowerBound(musts, keepGoing) > 0)
        return {{Answer::No}, jobs};
    Incumbent incumbent(musts);
    incumbent.offer(renumbered(hint, placesIn(jobs, problem.size())));
    offerStartingPlans(musts, incumbent, [&] { return !incumbent.proven() && keepGoing(); });
    for (std::int64_t effort = 50; !incumbent.proven() && keepGoing(); effort *= 3) {
        search(musts, SearchStart(incumbent), incumbent, {.steps = effort}, effort, 0, 1, keepGoing);
        std::int64_t left = effort / 4;
        if (incumbent.proven())
            break;
        if (Finding finding = findOnTime(problem, jobs, [&] { return --left >= 0 && keepGoing(); });
            finding.answer != Answer::Unknown)
            return {std::move(finding), jobs};
    }
    return {incumbent.proven() ? Finding{Answer::Yes, renumbered(*incumbent.best(), jobs)} : Finding()};
}

void requireFrozenMusts(const SolveRequest& request) {
    const Timetable frozen(request.instance, request.kept(), request.options.hold);
    for (const JobIndex job : frozen.sequence())
        if (request.instance->steering(job).must && frozen.status(job) != JobStatus::OnTime)
            throw InputError({.fault = Fault::MustIsFrozen, .names = {request.instance->jobName(job)}});
}

Plan requireMusts(const SolveRequest& request, const Problem& problem, const Plan& hint) {
    const Stopwatch stopwatch;
    const KeepGoing keepGoing = [&] {
        return !request.stop.stop_requested() && stopwatch.seconds() < request.options.secondsForMusts();
    };
    MustFinding found = decideMusts(problem, hint, keepGoing);
    if (found.finding.answer == Answer::Yes)
        return std::move(found.finding.plan);
    if (found.finding.answer == Answer::Unknown && request.stop.stop_requested())
        throw Cancelled();
    InputProblem refusal{.fault =
                             found.finding.answer == Answer::No ? Fault::MustsClash : Fault::MustsUndecided};
    for (const int job : shrunk(problem, found.clash, keepGoing))
        refusal.names.push_back(request.instance->jobName(problem.jobs[job].original));
    throw InputError(refusal);
}

Proposal makeRoomForMusts(const SolveRequest& request, const Schedule& schedule) {
    requireFrozenMusts(request);
    SolveRequest byDueDates = request;
    byDueDates.options.objective = Objective::Weighted;
    const Problem problem = problemOf(byDueDates);
    const Plan given = planOf(problem, schedule);
    Plan plan = requireMusts(request, problem, given);
    const std::vector<int> places = placesIn(plan.order, problem.size());
    std::vector<int> wanted = given.order;
    std::erase_if(wanted, [&](int job) {
        return places[job] >= 0 || schedule.status(problem.jobs[job].original) != JobStatus::OnTime;
    });
    plan = fillGaps(problem, std::move(plan), wanted, true);
    Decisions decisions = decisionsOf(problem, plan, request);
    return {.sequence = std::move(decisions.sequence),
            .acceptedCount = schedule.size() - problem.size() + static_cast<int>(plan.order.size()),
            .queues = std::move(decisions.queues)};
}

} // namespace jitflow::line
