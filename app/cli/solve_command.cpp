#include "app/cli/interrupt.h"
#include "app/cli/shared_options.h"
#include "app/cli/status_line.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::cli {
namespace {

void runSolve(const Arguments& arguments) {
    const Solver& solver = chosenSolver(arguments);
    const SolveOptions options = chosenSolveOptions(arguments);
    const ResultWriter write = chosenResultWriter(arguments);
    const InstancePtr instance = loadInput(arguments);

    const InterruptGuard interrupt;
    SolveRequest request{instance, options, interrupt.token()};
    StatusLine status;
    if (status.visible())
        request.onProgress = [&](const Progress& progress) {
            status.show(io::secondsText(progress.seconds) + "  " +
                        io::PlanText::headline(solutionSoFar(solver.name, progress)));
        };
    const Solution solution = solve(solver, request);
    status.clear();
    if (solution.stopped)
        printMessage(Cli::tr("Stopped. This is the best schedule so far."));
    io::writeFile(arguments.text("output"), [&](QIODevice& device) { write(solution, device); });
}

} // namespace

Command solveCommand() {
    return {.name = "solve",
            .summary = Cli::tr("Find an order that keeps jobs inside their due windows."),
            .options = solverOptions() + resultOptions(),
            .examples = {"orders.csv", "orders.csv --time-limit 30",
                         "orders.csv --algorithm f1 --objective count",
                         "orders.csv --hold last --format json --output plan.json"},
            .run = runSolve};
}

} // namespace jitflow::cli
