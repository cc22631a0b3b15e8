#include "app/cli/command.h"
#include "app/cli/watched_solve.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "core/io/results/risk_writers.h"
#include "core/io/text/output_file.h"

namespace jitflow::cli {
namespace {

void runRisk(const Arguments& arguments) {
    const auto write = std::array{io::writeRiskText, io::writeRiskJson,
                                  io::writeRiskCsv}[chosenFormat(arguments, {"text", "json", "csv"})];
    Sampling sampling{.seed = arguments.seed()};
    if (arguments.has("samples"))
        sampling.samples = static_cast<int>(arguments.integer("samples", 1, limits::samples));
    const SchedulePtr schedule = planInQuestion(arguments, loadInput(arguments).scenario()).schedule;
    const io::RiskReport report{*schedule, estimateRisk(*schedule, sampling),
                                findCulprit(*schedule, sampling)};
    io::writeFile(arguments.text("output"), [&](QIODevice& device) { write(report, device); });
}

} // namespace

Command riskCommand() {
    const QList<QCommandLineOption> own{
        {"samples", Cli::tr("The default is 1,000, or fewer for a very large plan."), "N"},
        {"order", Cli::tr("Sample this sequence instead of the project's own, or a solver's."), "JOBS"},
        {"format", Cli::tr("text, json or csv."), "FORMAT"},
        outputOption()};
    return {.name = "risk",
            .summary = Cli::tr("Give each job's chance of being on time when times vary."),
            .options = own + solverOptions() + inputOptions(),
            .examples = {"week.jitflow", "orders.csv --spread 0.2 --samples 10000 --format json"},
            .run = runRisk};
}

} // namespace jitflow::cli
