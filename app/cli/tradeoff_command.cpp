#include "app/cli/command.h"
#include "app/cli/interrupt.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "core/io/results/tradeoff_writers.h"
#include "core/io/text/output_file.h"

namespace jitflow::cli {
namespace {

void runTradeoff(const Arguments& arguments) {
    chosenSolverHold(arguments);
    const auto write = std::array{io::writeTradeoffText, io::writeTradeoffJson,
                                  io::writeTradeoffCsv}[chosenFormat(arguments, {"text", "json", "csv"})];
    SolveRequest request = loadInput(arguments).scenario().request();
    const InterruptGuard interrupt;
    request.stop = interrupt.token();
    const Tradeoff curve = findTradeoff(request);
    io::writeFile(arguments.text("output"), [&](QIODevice& device) { write(curve, device); });
}

} // namespace

Command tradeoffCommand() {
    const QList<QCommandLineOption> own{
        {"time-limit", Cli::tr("For the whole curve. The default is %1 seconds.").arg(defaultTradeoffSeconds),
         "SECONDS"},
        {"format", Cli::tr("text, json or csv."), "FORMAT"},
        outputOption()};
    return {.name = "tradeoff",
            .summary = Cli::tr("List the plans that trade the penalty against the largest tardiness."),
            .options = own + solverOptionsNamed({"objective", "overdue", "hold", "threads", "seed"}) +
                       inputOptions(),
            .examples = {"week.jitflow", "orders.csv --time-limit 30 --format json"},
            .run = runTradeoff};
}

} // namespace jitflow::cli
