#include "app/cli/command.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "core/io/text/output_file.h"

namespace jitflow::cli {
namespace {

void runEvaluate(const Arguments& arguments) {
    const ResultWriter write = chosenResultWriter(arguments);
    Project project = loadInput(arguments);
    project.scenario().solution = evaluateChosenSequence(arguments, project.scenario());
    write(project);
}

} // namespace

Command evaluateCommand() {
    const QList<QCommandLineOption> options{
        {"order", Cli::tr("Every job once, with commas between. The default is the file's sequence."),
         "JOBS"},
        objectiveOption(),
        seedOption(),
        {"hold", Cli::tr("release (the default), last, or none to run everything as soon as it can."), "RULE",
         "release"}};
    return {.name = "evaluate",
            .summary = Cli::tr("Time a given sequence, and report its measures."),
            .options = options + resultOptions() + inputOptions(),
            .examples = {"orders.csv --order A,C,B --hold none", "orders.csv --format csv"},
            .run = runEvaluate};
}

} // namespace jitflow::cli
