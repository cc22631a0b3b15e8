#include "app/cli/watched_solve.h"

#include "app/cli/interrupt.h"
#include "app/cli/status_line.h"
#include "app/options/shared_options.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::cli {

Solution solveWatched(const Solver& solver, SolveRequest request) {
    const InterruptGuard interrupt;
    request.stop = interrupt.token();
    StatusLine status;
    if (status.visible())
        request.onProgress = [&](const Progress& progress) {
            status.show(io::secondsText(progress.seconds) + "  " +
                        io::PlanText::headline(solutionSoFar(solver.name, progress)));
        };
    Solution solution = solve(solver, request);
    status.clear();
    if (solution.stopped)
        printMessage(Cli::tr("Stopped. This is the best schedule so far."));
    return solution;
}

Solution planInQuestion(const Arguments& arguments, const Scenario& scenario) {
    if (arguments.has("order") ||
        (!scenario.openedUnscheduled && !arguments.has("algorithm") && !arguments.has("plugin")))
        return evaluateChosenSequence(arguments, scenario);
    chosenSolverHold(arguments);
    return solveWatched(scenario.settings.solver(), scenario.request());
}

} // namespace jitflow::cli
