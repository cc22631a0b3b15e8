#include "core/solvers/milp/milp.h"

#include "core/solvers/milp/glpk_run.h"
#include "core/solvers/sequence/optimiser_run.h"
#include "core/solvers/sequence/proof/acceptance_search.h"

#include <cmath>

namespace jitflow {
namespace {

/// The same problem with its dates drawn close to the work, since GLPK's tolerances are relative to the
/// largest.
Instance withNearDates(const Timing& timing) {
    const Instance& instance = timing.instance();
    Time work = 0;
    Time firstReady = endOfTime;
    Time lastReady = 0;
    for (const JobIndex job : instance.jobs()) {
        const Time ready = std::max(timing.readyFirst(job), timing.readyLast(job));
        work += instance.totalTime(job);
        firstReady = std::min(firstReady, ready);
        lastReady = std::max(lastReady, ready);
    }
    // Nothing reaches the last machine before `firstReady`, and all the work before it fits in `work`.
    Time origin = std::max<Time>(0, firstReady - work);
    InstanceData data = instance.data();
    for (const Job& job : data.jobs)
        origin = job.overdue() ? origin : std::min(origin, job.due);
    for (Job& job : data.jobs) {
        if (job.hasDueDate() && !job.overdue())
            job.due = std::max<Time>(0, std::min(job.due, std::max(job.earliest, lastReady + work)) - origin);
        for (Time* date : {&job.earliest, &job.release})
            *date = std::max<Time>(0, *date - origin);
    }
    return Instance(std::move(data));
}

/// Whether one step of time or of cost is well above what GLPK's floating point could lose.
bool withinGlpksPrecision(const Instance& instance, Objective objective) {
    constexpr std::int64_t mostSteps = 100'000;
    Weight totalCost = 0;
    Time longest = instance.latestDue();
    for (const JobIndex job : instance.jobs()) {
        totalCost += instance.cost(job, objective);
        longest = std::max({longest, instance.totalTime(job), instance.job(job).release});
    }
    return totalCost <= mostSteps && longest <= mostSteps && instance.timeScale().decimals <= 3;
}

Sequence chosenJobs(const Instance& instance, const std::vector<double>& values) {
    Sequence sequence;
    for (int position = 0; position < instance.jobCount() && !values.empty(); ++position)
        for (const JobIndex job : instance.jobs())
            if (values[placementVariable(instance, job, position)] > 0.5)
                sequence.push_back(job);
    return sequence;
}

void followGlpk(OptimiserRun& run, LinearModel model, bool trustBounds) {
    GlpkRun glpk(std::move(model));
    GlpkRun::Findings findings;
    while (!findings.finished && !run.finished()) {
        findings = glpk.waitFor(0.02);
        run.incumbent().offer(run.problem().onTimeIn(chosenJobs(*run.request().instance, findings.values)));
        const Weight bound = run.problem().lostAtLeast(static_cast<Weight>(std::ceil(findings.bound - 0.01)));
        if (trustBounds && bound <= run.incumbent().lost())
            run.incumbent().raiseBound(bound);
        run.reportProgress();
    }
}

} // namespace

Proposal proposeByMilp(const SolveRequest& request) {
    checkMilpSize(request.instance->jobCount(), request.instance->machineCount());
    OptimiserRun run(request, request.options.timeLimit.value_or(defaultTimeLimit));
    // Cut off early, GLPK often has no schedule at all.
    run.startFromHeuristics();
    const Instance shifted = withNearDates(request.timing());
    if (!run.finished())
        followGlpk(run, buildPositionalModel({shifted, request.options.hold}, request.options.objective),
                   withinGlpksPrecision(shifted, request.options.objective));

    // GLPK has finished, but with numbers too large for its precision. The exact proof takes over.
    if (RowBoard board; !run.finished() && run.problem().size() <= JobSet::capacity)
        proveByAcceptance(
            run.problem(), run.incumbent(), [&] { return !run.finished(); }, board);
    return run.finish();
}

} // namespace jitflow
