#include "app/cli/interrupt.h"
#include "app/cli/shared_options.h"
#include "core/io/text/output_file.h"

namespace jitflow::cli {
namespace {

void runSolve(const Arguments& arguments) {
    const Solver& solver = chosenSolver(arguments);
    const SolveOptions options = chosenSolveOptions(arguments);
    const ResultWriter write = chosenResultWriter(arguments);
    const InstancePtr instance = loadInput(arguments);

    const InterruptGuard interrupt;
    const Solution solution = solve(solver, {instance, options, interrupt.token()});
    if (solution.stopped)
        printMessage(Cli::tr("Stopped. This is the best schedule so far."));
    io::writeFile(arguments.text("output"), [&](QIODevice& device) { write(solution, device); });
}

} // namespace

Command solveCommand() {
    return {.name = "solve",
            .summary = Cli::tr("Find an order that keeps jobs inside their due windows."),
            .options = solverOptions() + resultOptions(),
            .examples = {"orders.csv", "orders.csv --algorithm f1 --objective count",
                         "orders.csv --hold last --format json --output plan.json"},
            .run = runSolve};
}

} // namespace jitflow::cli
