#include "app/cli/command.h"
#include "app/cli/interrupt.h"
#include "app/options/shared_options.h"
#include "core/io/formats/output_formats.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/step_text.h"

namespace jitflow::cli {
namespace {

void runCounterexample(const Arguments& arguments) {
    chosenSolverHold(arguments);
    if (!arguments.has("algorithm") && !arguments.has("plugin"))
        Arguments::refuse("algorithm", {}, Cli::tr("the algorithm that is to lose"));
    const RunSettings settings = chosenSettings(arguments, {});
    const InterruptGuard interrupt;
    const CounterexampleRequest request{
        .loser = &settings.solver(),
        .winner = &chosenSolver(arguments, "against"),
        .options = settings.options,
        .machines = static_cast<int>(arguments.integer("machines", 1, CounterexampleRequest::mostMachines)),
        .earliestDates = !arguments.has("no-earliest"),
        .worstWithJobs = arguments.has("worst") ? std::optional(static_cast<int>(arguments.integer(
                                                      "worst", 2, CounterexampleRequest::mostJobs)))
                                                : std::nullopt,
        .stop = interrupt.token()};
    if (request.loser == request.winner)
        throw UsageError(Cli::tr("An algorithm cannot lose against itself."));
    const CounterexampleSearch search = findCounterexample(request);
    if (!search.found)
        throw std::runtime_error(io::StepText::counterexample(request, search).toStdString());

    const Project project = projectOf({search.found->loser, search.found->winner});
    const io::OutputFormat* format = io::findOutputFormat(arguments.text("output"));
    io::writeFile(arguments.text("output"),
                  std::bind_front((format ? format : io::findOutputFormat(".csv"))->write, project));
    printMessage(io::StepText::counterexample(request, search));
}

} // namespace

Command counterexampleCommand() {
    return {
        .name = "counterexample",
        .summary = Cli::tr("Find a smallest job table on which one algorithm loses to another."),
        .takesFile = false,
        .options =
            QList<QCommandLineOption>{
                {{"a", "algorithm"}, Cli::tr("The one that is to lose."), "NAME"},
                {"against", Cli::tr("The one that is to win. The default is exact, which finds the optimum."),
                 "NAME", "exact"},
                {"machines", Cli::tr("How many machines. The default is 2."), "M", "2"},
                {"no-earliest", Cli::tr("No job has an earliest date.")},
                {"worst",
                 Cli::tr("Seek the worst ratio of the penalties with N jobs, and not the fewest jobs."), "N"},
                {"time-limit", Cli::tr("For the whole search. The default is 5 seconds."), "SECONDS"}}
            << solverOptionsNamed({"plugin", "objective", "hold", "seed"}) << outputOption(),
        .examples = {"--algorithm f2 --against f1 --output case.csv",
                     "--algorithm f2 --worst 5 --time-limit 20",
                     R"(--plugin "python3 mine.py" --against f2 --time-limit 60)"},
        .run = runCounterexample};
}

} // namespace jitflow::cli
