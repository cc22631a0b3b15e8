#include "app/cli/shared_options.h"

#include "core/io/formats/input_formats.h"
#include "core/io/results/result_writers.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

#include <QFileInfo>

#include <cstdio>

namespace jitflow::cli {

QCommandLineOption outputOption() {
    return {{"o", "output"}, Cli::tr("Write to FILE instead of standard output."), "FILE"};
}

QCommandLineOption objectiveOption() {
    return {"objective", Cli::tr("What to minimise: weighted (the default) or count."), "NAME", "weighted"};
}

QCommandLineOption holdOption() {
    return {"hold",
            Cli::tr("Where a job waits so as not to be early: release (before the first machine, the "
                    "default) or last (before the last)."),
            "RULE", "release"};
}

QList<QCommandLineOption> solverOptions() {
    const QString preset = io::plainText(defaultSolver().name);
    QString algorithms = Cli::tr("The default is %1.").arg(preset);
    for (const Solver& solver : solvers())
        algorithms += "\n" + io::plainText(solver.name) + ": " + io::PlanText::description(solver);
    return {{{"a", "algorithm"}, algorithms, "NAME", preset},
            objectiveOption(),
            holdOption(),
            {"time-limit",
             Cli::tr("The default is %1 seconds, or none with --iterations.").arg(defaultTimeLimit),
             "SECONDS"},
            {"iterations",
             Cli::tr("Search steps for each thread. With search, the result is then repeatable."), "N"},
            {"threads", Cli::tr("The default is one for each core."), "N"},
            {"seed", Cli::tr("Seeds the search. The default is 1."), "N", "1"}};
}

const Solver& chosenSolver(const Arguments& arguments) {
    return solvers()[arguments.choice("algorithm", io::PlanText::solverNames())];
}

HoldRule chosenSolverHold(const Arguments& arguments) {
    const auto hold = arguments.keyword<HoldRule>("hold");
    if (hold == HoldRule::None)
        throw UsageError(Cli::tr("Solvers work under --hold release or last. To time an order with no "
                                 "holding, use the command evaluate."));
    return hold;
}

std::optional<double> chosenTimeLimit(const Arguments& arguments) {
    return arguments.has("time-limit") ? std::optional(arguments.real("time-limit", 0, 1e9)) : std::nullopt;
}

std::optional<int> chosenThreads(const Arguments& arguments) {
    return arguments.has("threads") ? std::optional(static_cast<int>(arguments.integer("threads", 1, 1024)))
                                    : std::nullopt;
}

SolveOptions chosenSolveOptions(const Arguments& arguments) {
    SolveOptions options{.objective = arguments.keyword<Objective>("objective"),
                         .hold = chosenSolverHold(arguments),
                         .timeLimit = chosenTimeLimit(arguments),
                         .threads = chosenThreads(arguments),
                         .seed = arguments.seed()};
    if (arguments.has("iterations"))
        options.iterations = arguments.integer("iterations", 0, 1'000'000'000'000'000);
    return options;
}

QList<QCommandLineOption> resultOptions() {
    return {{"format",
             Cli::tr("text, json or csv. The default is text, unless the output file ends in .json or .csv."),
             "FORMAT"},
            outputOption()};
}

qsizetype chosenFormat(const Arguments& arguments, const QStringList& names) {
    if (arguments.has("format"))
        return arguments.choice("format", names);
    return std::max<qsizetype>(0, names.indexOf(QFileInfo(arguments.text("output")).suffix().toLower()));
}

ResultWriter chosenResultWriter(const Arguments& arguments) {
    return std::array{io::writeResultText, io::writeResultJson,
                      io::writeResultCsv}[chosenFormat(arguments, {"text", "json", "csv"})];
}

void refuseToOverwriteInput(const Arguments& arguments, const QString& option) {
    const QString target = QFileInfo(arguments.text(option)).canonicalFilePath();
    if (!target.isEmpty() && target == QFileInfo(arguments.file()).canonicalFilePath())
        throw UsageError(Cli::tr("--%1 names the input file, which would be lost.").arg(option));
}

InstancePtr loadInput(const Arguments& arguments) {
    refuseToOverwriteInput(arguments, "output");
    const io::LoadedInstance loaded = io::loadInstance(arguments.file());
    for (const QString& notice : io::InputText::notices(loaded))
        printMessage(arguments.file() + ": " + notice);
    return loaded.instance;
}

void printMessage(const QString& message) {
    std::fprintf(stderr, "jitflow-cli: %s\n", qUtf8Printable(message));
}

} // namespace jitflow::cli
