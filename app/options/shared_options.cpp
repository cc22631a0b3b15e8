#include "app/options/shared_options.h"

#include "core/io/plugins/plugin.h"
#include "core/io/results/result_formats.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QIODevice>
#include <QMap>
#include <QString>
#include <QStringList>

#include <cstdio>

namespace jitflow::cli {

QCommandLineOption outputOption() {
    return {{"o", "output"}, Cli::tr("Write to FILE instead of standard output."), "FILE"};
}

QCommandLineOption objectiveOption() {
    return {"objective",
            Cli::tr("What to minimise: weighted (the default), count, tardiness, max-tardiness, makespan or "
                    "expected."),
            "NAME", "weighted"};
}

QCommandLineOption holdOption() {
    return {"hold",
            Cli::tr("Where a job waits so as not to be early: release (before the first machine, the "
                    "default) or last (before the last)."),
            "RULE", "release"};
}

QCommandLineOption pluginOption() {
    return {
        "plugin",
        Cli::tr(
            "A heuristic of your own, in place of --algorithm: a command that reads and writes JSON lines."),
        "COMMAND"};
}

std::function<QString(const QString&)>& pluginRegistrar() {
    static std::function<QString(const QString&)> registrar = [](const QString& command) {
        const io::Plugin plugin{io::freePluginName(command), command};
        addSolver(
            io::solverFor(plugin, [](const QString& text) { std::fputs(qUtf8Printable(text), stderr); }));
        return plugin.name;
    };
    return registrar;
}

QStringList chosenPlugins(const Arguments& arguments) {
    static QMap<QString, QString> namesByCommand;
    QStringList names;
    for (const QString& command : arguments.all("plugin")) {
        if (command.trimmed().isEmpty())
            Arguments::refuse("plugin", {}, Cli::tr("a command"));
        if (!namesByCommand.contains(command))
            namesByCommand[command] = pluginRegistrar()(command);
        names << namesByCommand[command];
    }
    return names;
}

const Solver& chosenSolver(const Arguments& arguments, const QString& option) {
    return solvers()[arguments.choice(option, io::PlanText::solverNames())];
}

QList<QCommandLineOption> solverOptions() {
    const QString preset = io::plainText(defaultSolver().name);
    QString algorithms = Cli::tr("The default is %1.").arg(preset);
    for (const Solver& solver : solvers())
        algorithms += "\n" + io::plainText(solver.name) + ": " + io::PlanText::description(solver);
    return {
        {{"a", "algorithm"}, algorithms, "NAME", preset},
        pluginOption(),
        objectiveOption(),
        {"then",
         Cli::tr("What chooses among plans of the same penalty: robust, tardiness, stability, changeovers or "
                 "none. For auto the default is robust on a plan with dates, and else tardiness."),
         "GOAL"},
        {"overdue", Cli::tr("With first, the jobs that cannot be on time go before the others."),
         "first|any"},
        holdOption(),
        {"time-limit", Cli::tr("The default is %1 seconds, or none with --iterations.").arg(defaultTimeLimit),
         "SECONDS"},
        {"iterations", Cli::tr("Search steps for each thread. With search, the result is then repeatable."),
         "N"},
        {"threads", Cli::tr("The default is one for each core."), "N"},
        seedOption()};
}

QList<QCommandLineOption> solverOptionsNamed(const QStringList& names) {
    QList<QCommandLineOption> options = solverOptions();
    options.removeIf(
        [&](const QCommandLineOption& option) { return !names.contains(option.names().back()); });
    return options;
}

QCommandLineOption seedOption() {
    return {"seed", Cli::tr("Seeds the search, and generated windows. The default is 1."), "N", "1"};
}

HoldRule chosenSolverHold(const Arguments& arguments) {
    const auto hold = arguments.keyword<HoldRule>("hold");
    if (hold == HoldRule::None)
        throw UsageError(Cli::tr("Solvers work under --hold release or last. To time a sequence with no "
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

RunSettings chosenSettings(const Arguments& arguments, RunSettings settings) {
    SolveOptions& options = settings.options;
    const QStringList plugins = chosenPlugins(arguments);
    if (arguments.has("algorithm"))
        settings.algorithm = chosenSolver(arguments, "algorithm").name;
    else if (!plugins.isEmpty())
        settings.algorithm = plugins.front().toStdString();
    // Where a second algorithm is taken, the plug-in may be that one.
    if (!arguments.has("against") && !plugins.isEmpty() &&
        !plugins.contains(QString::fromStdString(settings.algorithm)))
        arguments.refuseBoth("algorithm", "plugin");
    if (arguments.has("objective"))
        options.objective = arguments.keyword<Objective>("objective");
    if (arguments.has("hold") && arguments.keyword<HoldRule>("hold") != HoldRule::None)
        options.hold = chosenSolverHold(arguments);
    if (arguments.has("then"))
        options.then = arguments.keyword<SecondGoal>("then");
    if (arguments.has("overdue"))
        options.overdueFirst = arguments.choice("overdue", {"any", "first"}) == 1;
    if (arguments.has("time-limit") || arguments.has("iterations")) {
        options.timeLimit = chosenTimeLimit(arguments);
        options.iterations = arguments.has("iterations")
                                 ? std::optional(arguments.integer("iterations", 0, 1'000'000'000'000'000))
                                 : std::nullopt;
    }
    if (arguments.has("threads"))
        options.threads = chosenThreads(arguments);
    if (arguments.has("seed"))
        options.seed = arguments.seed();
    return settings;
}

Solution evaluateChosenSequence(const Arguments& arguments, const Scenario& scenario) {
    const Schedule& saved = scenario.schedule();
    return evaluate(saved.instancePtr(),
                    arguments.has("order")
                        ? Decisions{sequenceFromNames(saved.instance(), arguments.list("order"))}
                        : saved.decisions(),
                    arguments.has("hold") ? arguments.keyword<HoldRule>("hold") : saved.hold(),
                    arguments.has("objective") ? scenario.settings.options.objective : saved.objective());
}

QList<QCommandLineOption> resultOptions() {
    return {
        {"format",
         Cli::tr("text, json, csv, xlsx or jitflow. The default is the output file's ending, or else text."),
         "FORMAT"},
        outputOption()};
}

qsizetype chosenFormat(const Arguments& arguments, const QStringList& names) {
    if (arguments.has("format"))
        return arguments.choice("format", names);
    return std::max<qsizetype>(0, names.indexOf(QFileInfo(arguments.text("output")).suffix().toLower()));
}

ResultWriter chosenResultWriter(const Arguments& arguments) {
    QStringList names;
    for (const io::ResultFormat& format : io::resultFormats())
        names << format.name;
    return [write = io::resultFormats()[chosenFormat(arguments, names)].write,
            path = arguments.text("output")](const Project& project) {
        io::writeFile(path, [&](QIODevice& device) { write(project, device); });
    };
}

void refuseToOverwriteInput(const Arguments& arguments, const QString& option) {
    const QString target =
        arguments.has(option) ? QFileInfo(arguments.text(option)).canonicalFilePath() : QString();
    for (const QString& input : {arguments.file(), arguments.text("routings"), arguments.text("shop"),
                                 arguments.text("orders"), arguments.text("progress")})
        if (!target.isEmpty() && target == QFileInfo(input).canonicalFilePath())
            throw UsageError(Cli::tr("--%1 names the input file, which would be lost.").arg(option));
}

void printMessage(const QString& message) {
    std::fprintf(stderr, "%s: %s\n",
                 qUtf8Printable(QFileInfo(QCoreApplication::applicationFilePath()).baseName()),
                 qUtf8Printable(message));
}

} // namespace jitflow::cli
