#include "app/cli/command.h"
#include "app/cli/interrupt.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "core/io/project/project_file.h"
#include "core/io/results/capacity_writers.h"
#include "core/io/text/output_file.h"

#include <cmath>

namespace jitflow::cli {
namespace {

void runLoad(const Arguments& arguments) {
    const auto write =
        std::array{io::writeLoadText, io::writeLoadCsv}[chosenFormat(arguments, {"text", "csv"})];
    const auto period = arguments.keyword<LoadPeriod>("by");
    const Scenario scenario = loadInput(arguments).scenario();
    io::writeFile(arguments.text("output"), [&](QIODevice& device) {
        write(scenario.instance(), loadOf(scenario.instance(), period), device);
    });
}

void runOvertime(const Arguments& arguments) {
    chosenSolverHold(arguments);
    const auto minutes = [&](const QString& option, double most) {
        return static_cast<std::int64_t>(60 * arguments.real(option, 0, most) + 1e-6);
    };
    const OvertimeBudget budget{minutes("hours", 10'000), minutes("daily", 24)};
    const auto write =
        std::array{io::writeOvertimeText, io::writeOvertimeJson}[chosenFormat(arguments, {"text", "json"})];
    Project project = loadInput(arguments);
    SolveRequest request = project.scenario().request();
    // The project's own limit is for one run, and this takes many.
    request.options.timeLimit = chosenTimeLimit(arguments);
    const InterruptGuard interrupt;
    request.stop = interrupt.token();
    const OvertimeAdvice advice = adviseOvertime(request, budget);

    const QString output = arguments.text("output");
    const bool asProject = output.endsWith(".jitflow", Qt::CaseInsensitive);
    if (asProject) {
        project.addAndShow(
            {Cli::tr("Overtime").toStdString(), project.scenario().settings, advice.back().solution});
        io::writeFile(output, [&](QIODevice& device) { io::writeProject(project, device); });
    }
    io::writeFile(asProject ? QString() : output, [&](QIODevice& device) { write(advice, device); });
}

} // namespace

Command loadCommand() {
    const QList<QCommandLineOption> own{{"by", Cli::tr("day (the default) or week."), "PERIOD", "day"},
                                        {"format", Cli::tr("text or csv."), "FORMAT"},
                                        outputOption()};
    return {.name = "load",
            .summary = Cli::tr("Set the work that is due against the hours of each stage."),
            .options = own + inputOptions(),
            .examples = {"week.jitflow --by week"},
            .run = runLoad};
}

Command overtimeCommand() {
    const QList<QCommandLineOption> own{
        {"hours", Cli::tr("The budget, in hours of one machine."), "H"},
        {"daily", Cli::tr("The most for one machine on one working day. The default is 4 hours."), "H", "4"},
        {"time-limit", Cli::tr("For the whole curve. The default is %1 seconds.").arg(defaultOvertimeSeconds),
         "SECONDS"},
        {"format", Cli::tr("text or json."), "FORMAT"},
        {{"o", "output"},
         Cli::tr("Write to FILE. A project (.jitflow) gets the best choice as its current scenario."),
         "FILE"}};
    return {.name = "overtime",
            .summary = Cli::tr("Find where and when some hours of overtime save the most."),
            .options = own + solverOptionsNamed({"objective", "overdue", "hold", "threads", "seed"}) +
                       inputOptions(),
            .examples = {"week.jitflow --hours 16", "week.jitflow --hours 8 --output longer.jitflow"},
            .run = runOvertime};
}

} // namespace jitflow::cli
