#include "app/cli/shared_options.h"
#include "core/io/text/output_file.h"

namespace jitflow::cli {
namespace {

void runEvaluate(const Arguments& arguments) {
    const auto objective = arguments.keyword<Objective>("objective");
    const auto hold = arguments.keyword<HoldRule>("hold");
    const ResultWriter write = chosenResultWriter(arguments);
    const InstancePtr instance = loadInput(arguments);
    Order order =
        arguments.has("order") ? orderFromNames(*instance, arguments.list("order")) : inputOrder(*instance);

    const Solution solution = evaluate(instance, std::move(order), hold, objective);
    io::writeFile(arguments.text("output"), [&](QIODevice& device) { write(solution, device); });
}

} // namespace

Command evaluateCommand() {
    const QList<QCommandLineOption> options{
        {"order", Cli::tr("Every job once, with commas between. The default is the file's order."), "JOBS"},
        objectiveOption(),
        {"hold", Cli::tr("release (the default), last, or none to run everything as soon as it can."), "RULE",
         "release"}};
    return {.name = "evaluate",
            .summary = Cli::tr("Time a given order, and report its measures."),
            .options = options + resultOptions(),
            .examples = {"orders.csv --order A,C,B --hold none", "orders.csv --format csv"},
            .run = runEvaluate};
}

} // namespace jitflow::cli
