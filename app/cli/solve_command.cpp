#include "app/cli/command.h"
#include "app/cli/watched_solve.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "core/io/results/trace_writer.h"

#include <QFileInfo>

namespace jitflow::cli {
namespace {

Solution solveWithTrace(const Solver& solver, SolveRequest request, const QString& path) {
    Solution solution;
    io::writeFile(path, [&](QIODevice& device) {
        io::TextSink sink(device);
        request.onStep = [&](const Step& step) { io::writeTraceLine(sink, *request.instance, step); };
        solution = solveWatched(solver, request);
    });
    return solution;
}

void mentionOverdueJobs(const Instance& instance) {
    const std::vector<Job>& jobs = instance.data().jobs;
    if (const auto count =
            static_cast<int>(std::count_if(jobs.begin(), jobs.end(), std::mem_fn(&Job::overdue)));
        count > 0)
        printMessage(
            Cli::tr("%n job(s) overdue. --overdue first puts them before the others.", nullptr, count));
}

void runSolve(const Arguments& arguments) {
    chosenSolverHold(arguments);
    const ResultWriter write = chosenResultWriter(arguments);
    const bool traced = arguments.has("trace");
    if (traced && QFileInfo(arguments.text("trace")).absoluteFilePath() ==
                      QFileInfo(arguments.text("output")).absoluteFilePath())
        throw UsageError(Cli::tr("--trace and --output name the same file."));
    refuseToOverwriteInput(arguments, "trace");

    Project project = loadInput(arguments);
    Scenario& scenario = project.scenario();
    const Solver& solver = scenario.settings.solver();
    if (traced && !solver.pseudocode)
        throw UsageError(Cli::tr("--trace needs a heuristic, such as --algorithm f1 or f2, or a --plugin."));
    scenario.solution = traced ? solveWithTrace(solver, scenario.request(), arguments.text("trace"))
                               : solveWatched(solver, scenario.request());
    write(project);
    if (!scenario.settings.options.overdueFirst)
        mentionOverdueJobs(scenario.instance());
}

} // namespace

Command solveCommand() {
    const QCommandLineOption trace(
        "trace", Cli::tr("Write every decision of a heuristic to FILE, one JSON object a line."), "FILE");
    return {.name = "solve",
            .summary = Cli::tr("Find a sequence that keeps jobs inside their due windows."),
            .options = solverOptions() << trace << resultOptions() << inputOptions(),
            .examples = {"orders.csv", "orders.csv --time-limit 30",
                         "orders.csv --must D --downtime Weld:20..35",
                         "week.jitflow --then stability --output repaired.jitflow",
                         "week.jitflow --max-tardiness 48h --overdue first --starts late --buffer 2h",
                         "orders.csv --algorithm f1 --objective count --trace steps.jsonl",
                         R"(orders.csv --plugin "python3 mine.py")",
                         "orders.csv --hold last --format json --output plan.json"},
            .run = runSolve};
}

} // namespace jitflow::cli
