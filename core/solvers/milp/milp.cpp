#include "core/solvers/milp/milp.h"

#include "core/solvers/milp/glpk_run.h"
#include "core/solvers/optimiser/optimiser_run.h"

#include <cmath>

namespace jitflow {
namespace {

Order chosenJobs(const Instance& instance, const std::vector<double>& values) {
    Order order;
    for (int position = 0; position < instance.jobCount() && !values.empty(); ++position)
        for (JobIndex job = 0; job < instance.jobCount(); ++job)
            if (values[placementVariable(instance, job, position)] > 0.5)
                order.push_back(job);
    return order;
}

} // namespace

Proposal proposeByMilp(const SolveRequest& request) {
    OptimiserRun run(request, request.options.timeLimit.value_or(defaultTimeLimit));
    {
        GlpkRun glpk(buildPositionalModel(request.timing(), request.options.objective));
        GlpkRun::Findings findings;
        while (!findings.finished && !run.finished()) {
            findings = glpk.waitFor(0.02);
            // GLPK works in floating point, so its order is timed again, and its bound is rounded with care.
            run.incumbent().offer(run.shop().onTimeIn(chosenJobs(*request.instance, findings.values)));
            run.incumbent().raiseBound(
                run.shop().lostAtLeast(static_cast<Weight>(std::ceil(findings.bound * (1 - 1e-9) - 1e-4))));
            if (!findings.values.empty())
                run.reportProgress();
        }
    }
    // Cut off early, GLPK often has no schedule at all.
    run.startFromHeuristics();
    return run.finish();
}

} // namespace jitflow
