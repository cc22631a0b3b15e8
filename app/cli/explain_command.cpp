#include "app/cli/shared_options.h"
#include "app/cli/watched_solve.h"
#include "core/io/results/explanation_writers.h"
#include "core/io/text/output_file.h"
#include "core/model/input_error.h"

namespace jitflow::cli {
namespace {

void runExplain(const Arguments& arguments) {
    if (!arguments.has("job"))
        Arguments::refuse("job", {}, Cli::tr("the name of a job"));
    if (arguments.has("order") && arguments.has("algorithm"))
        throw UsageError(Cli::tr("Give --order or --algorithm, not both."));
    const bool json = chosenFormat(arguments, {"text", "json"}) == 1;
    const Solver& solver = chosenSolver(arguments);
    const SolveOptions options = arguments.has("order") ? SolveOptions() : chosenSolveOptions(arguments);
    const InstancePtr instance = loadInput(arguments);
    const std::string name = arguments.text("job").toStdString();
    const std::optional<JobIndex> job = instance->findJob(name);
    if (!job)
        throw InputError({.fault = Fault::UnknownJob, .value = name, .file = arguments.file().toStdString()});

    const Solution solution =
        arguments.has("order")
            ? evaluate(instance, orderFromNames(*instance, arguments.list("order")),
                       arguments.keyword<HoldRule>("hold"), arguments.keyword<Objective>("objective"))
            : solveWatched(solver, {instance, options});
    const Explanation explanation = explain(solution.schedule, *job);
    io::writeFile(arguments.text("output"),
                  std::bind_front(json ? io::writeExplanationJson : io::writeExplanationText, explanation));
}

} // namespace

Command explainCommand() {
    const QList<QCommandLineOption> own{
        {"job", Cli::tr("The job to explain."), "JOB"},
        {"order", Cli::tr("Explain this order instead of a solver's. Then --hold may also be none."), "JOBS"},
        {"format", Cli::tr("text or json."), "FORMAT"},
        outputOption()};
    return {.name = "explain",
            .summary =
                Cli::tr("Say why a job is early or late and what would fix it, or how far it could slip."),
            .options = own + solverOptions(),
            .examples = {"orders.csv --job D", "orders.csv --job B --algorithm f1",
                         "orders.csv --job A --order A,C,B --hold none"},
            .run = runExplain};
}

} // namespace jitflow::cli
