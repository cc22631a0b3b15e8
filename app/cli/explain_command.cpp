#include "app/cli/command.h"
#include "app/cli/watched_solve.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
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
    const Scenario scenario = loadInput(arguments).scenario();
    const JobIndex job = jobNamed(scenario.instance(), arguments.text("job"));
    const Explanation explanation = explain(planInQuestion(arguments, scenario).schedule, job);
    io::writeFile(arguments.text("output"),
                  std::bind_front(json ? io::writeExplanationJson : io::writeExplanationText, explanation));
}

} // namespace

Command explainCommand() {
    const QList<QCommandLineOption> own{
        {"job", Cli::tr("The job to explain."), "JOB"},
        {"order", Cli::tr("Explain this sequence instead of a solver's. Then --hold may also be none."),
         "JOBS"},
        {"format", Cli::tr("text or json."), "FORMAT"},
        outputOption()};
    return {.name = "explain",
            .summary =
                Cli::tr("Say why a job is early or late and what would fix it, or how far it could slip."),
            .options = own + solverOptions() + inputOptions(),
            .examples = {"orders.csv --job D", "orders.csv --job B --algorithm f1",
                         "orders.csv --job A --order A,C,B --hold none"},
            .run = runExplain};
}

} // namespace jitflow::cli
