#include "app/cli/command.h"
#include "app/cli/interrupt.h"
#include "app/cli/status_line.h"
#include "app/options/import_options.h"
#include "app/options/shared_options.h"
#include "core/io/experiment/best_known.h"
#include "core/io/experiment/experiment_folder.h"
#include "core/io/experiment/experiment_tables.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "core/solvers/base/stopwatch.h"

namespace jitflow::cli {
namespace {

std::vector<int> chosenSizes(const Arguments& arguments, const QString& option) {
    std::vector<int> sizes;
    for (const std::string& item : arguments.list(option))
        if (sizes.emplace_back(QString::fromStdString(item).toInt()) < 1)
            Arguments::refuse(option, arguments.text(option),
                              Cli::tr("whole numbers from 1, with commas between"));
    return sizes;
}

std::vector<std::string> chosenAlgorithms(const Arguments& arguments) {
    std::vector<std::string> names = arguments.list("algorithms");
    for (std::string& name : names) {
        name = QString::fromStdString(name).toLower().toStdString();
        if (!findSolver(name))
            Arguments::refuse("algorithms", QString::fromStdString(name),
                              Cli::tr("some of %1").arg(io::PlanText::solverNames().join(", ")));
    }
    return names;
}

void applyLineOptions(ExperimentSettings& settings, const Arguments& arguments) {
    if (arguments.has("parallel"))
        settings.mostParallel = static_cast<int>(arguments.integer("parallel", 1, limits::machines));
    if (arguments.has("skips"))
        settings.skipChance = arguments.real("skips", 0, 1);
    if (arguments.has("families"))
        settings.families = static_cast<int>(arguments.integer("families", 0, limits::families));
}

io::CollectedInstances chosenInstances(const Arguments& arguments) {
    if (!arguments.has("instances"))
        return {};
    for (const char* option : {"jobs", "machines", "replications", "parallel", "skips", "families"})
        arguments.refuseBoth("instances", option);
    io::CollectedInstances instances = io::collectInstances(
        arguments.text("instances"), chosenImport(arguments), arguments.text("best-known"));
    for (const QString& notice : instances.notices)
        printMessage(notice);
    return instances;
}

/// Without a preset, an experiment that is already there supplies whatever the options leave open.
ExperimentSettings chosenExperiment(const Arguments& arguments, const std::vector<InstanceFile>& files) {
    const QStringList plugins = chosenPlugins(arguments);
    ExperimentSettings settings = presetSettings(arguments.keyword<Preset>("preset"));
    for (const QString& folder : QStringList{arguments.text("merge"), arguments.text("output")})
        if (!arguments.has("preset") && io::ExperimentFolder::holdsExperiment(folder))
            settings = io::ExperimentFolder::open(folder).settings();
    if (arguments.has("jobs"))
        settings.jobs = chosenSizes(arguments, "jobs");
    if (arguments.has("machines"))
        settings.machines = chosenSizes(arguments, "machines");
    if (arguments.has("replications"))
        settings.replications =
            static_cast<int>(arguments.integer("replications", 1, ExperimentSettings::mostReplications));
    if (arguments.has("algorithms"))
        settings.algorithms = chosenAlgorithms(arguments);
    for (const QString& name : plugins)
        settings.algorithms.push_back(name.toStdString());
    settings.notePlugins();
    if (!files.empty())
        settings.files = files;
    applyLineOptions(settings, arguments);
    if (arguments.has("objective"))
        settings.objectives = {arguments.keyword<Objective>("objective")};
    if (arguments.has("hold"))
        settings.hold = chosenSolverHold(arguments);
    if (arguments.has("seed"))
        settings.seed = arguments.seed();
    settings.timeLimit = chosenTimeLimit(arguments).value_or(settings.timeLimit);
    settings.normalise();
    return settings;
}

Shard chosenShard(const Arguments& arguments) {
    const QStringList parts = arguments.text("shard").split(u'/');
    const Shard shard{parts.value(0).toInt(), parts.value(1).toInt()};
    if (parts.size() != 2 || shard.number < 1 || shard.number > shard.count)
        Arguments::refuse("shard", arguments.text("shard"), Cli::tr("I/N, with I from 1 to N"));
    return shard;
}

void runWatched(const io::ExperimentFolder& folder, Shard shard, std::optional<int> threads) {
    const InterruptGuard interrupt;
    StatusLine status;
    Stopwatch sinceShown;
    const auto show = [&](const Run&, const ExperimentProgress& progress) {
        if (sinceShown.seconds() > 0.1) {
            status.show(io::PlanText::progress(progress));
            sinceShown = {};
        }
    };
    const ExperimentProgress progress = folder.run(
        {.settings = {}, .shard = shard, .threads = threads, .stop = interrupt.token(), .onRun = show},
        [&](const QString& notice) {
            status.clear();
            printMessage(notice);
        });
    status.clear();
    if (progress.done < progress.total)
        printMessage(Cli::tr("Stopped after %1 of %2 runs. The same command carries on.")
                         .arg(io::countText(progress.done), io::countText(progress.total)));
}

void runExperimentCommand(const Arguments& arguments) {
    if (arguments.text("output").isEmpty())
        Arguments::refuse("output", {}, Cli::tr("the experiment's folder"));
    const Shard shard = chosenShard(arguments);
    const std::optional<int> threads = chosenThreads(arguments);
    const io::TableFormat text{"", "", io::writeTablesAsText};
    const std::array formats{&text, &io::tableFormatOf(".csv"), &io::tableFormatOf(".md"),
                             &io::tableFormatOf(".tex")};
    const io::TableFormat& format =
        *formats[arguments.choice("format", {"text", "csv", "markdown", "latex"})];

    const io::CollectedInstances instances = chosenInstances(arguments);
    const ExperimentSettings settings = chosenExperiment(arguments, instances.files);
    std::optional<BestKnownValues> bestKnown;
    if (arguments.has("best-known") && settings.files.empty())
        throw UsageError(Cli::tr("--best-known needs --instances."));
    if (arguments.has("best-known"))
        bestKnown = io::readBestKnown(io::readInputFile(arguments.text("best-known")), settings);
    if (bestKnown && bestKnown->empty())
        printMessage(Cli::tr("The table of best known values names none of the instances."));
    const auto folder = io::ExperimentFolder::openOrCreate(arguments.text("output"), settings, printMessage);
    folder.store(instances);
    if (bestKnown)
        folder.store(*bestKnown);
    for (const QString& other : arguments.all("merge"))
        folder.merge(other);
    if (!arguments.has("merge"))
        runWatched(folder, shard, threads);

    const std::vector<Run> runs = folder.runs();
    printMessage(Cli::tr("%1 holds %2 of %3 runs.")
                     .arg(arguments.text("output"), io::countText(std::ssize(runs)),
                          io::countText(folder.settings().runCount())));
    if (shard.count > 1)
        return;
    const ExperimentSummary summary(folder.settings(), runs, folder.bestKnown());
    io::writeFile({}, std::bind_front(format.write, io::allTables(summary, arguments.has("published"))));
}

} // namespace

Command experimentCommand() {
    return {
        .name = "experiment",
        .summary = Cli::tr("Run the paper's study, or your own, on generated instances or on files."),
        .takesFile = false,
        .options =
            {{{"o", "output"},
              Cli::tr("The folder for runs and tables. An unfinished experiment there is resumed."),
              "DIR"},
             {"preset", Cli::tr("quick (the default), small or large. The options below change it."), "NAME",
              "quick"},
             {"jobs", Cli::tr("Numbers of jobs, such as 10,20."), "LIST"},
             {"machines", Cli::tr("Numbers of machines."), "LIST"},
             {"replications", Cli::tr("Instances of each size."), "N"},
             {"parallel", Cli::tr("Give each stage from 1 to N machines."), "N"},
             {"skips", Cli::tr("The chance, from 0 to 1, that a job skips a stage."), "X"},
             {"families", Cli::tr("So many families, with changeovers at every other stage."), "N"},
             {"instances", Cli::tr("Run on the files of this folder, and not on generated instances."),
              "DIR"},
             {"best-known",
              Cli::tr("A table of their best known values, with the columns instance and best."), "FILE"},
             {"due-date", Cli::tr("Give every job this due date."), "TIME"},
             {"windows", Cli::tr("Give the jobs random due windows, as generate does, from --seed."),
              "K1,K2"},
             {"plugin", Cli::tr("A heuristic of your own, beside the algorithms. Repeatable."), "COMMAND"},
             {"algorithms", Cli::tr("Some of %1.").arg(io::PlanText::solverNames().join(", ")), "LIST"},
             {"objective", Cli::tr("Any objective of solve. The default is both weighted and count."),
              "NAME"},
             holdOption(),
             {"time-limit", Cli::tr("For each run of an optimising algorithm or a plug-in."), "SECONDS"},
             {"seed", Cli::tr("Decides the instances. The default is 1."), "N"},
             {"threads", Cli::tr("How many runs at once. The default is one for each core."), "N"},
             {"shard", Cli::tr("Make only the I-th of N shares of the runs."), "I/N", "1/1"},
             {"merge", Cli::tr("Run nothing, but take over the runs of another folder. Repeatable."), "DIR"},
             {"format", Cli::tr("How the tables are printed: text, csv, markdown or latex."), "FORMAT",
              "text"},
             {"published", Cli::tr("Print the paper's figures beside the results.")}},
        .examples = {"--preset quick --output study",
                     "--preset small --time-limit 60 --shard 3/8 --output study",
                     "--jobs 8,10 --machines 3 --algorithms f2,exact,milp --output milp-study",
                     "--instances taillard --best-known optima.csv --objective makespan --algorithms "
                     "neh,auto --output files-study"},
        .run = runExperimentCommand};
}

} // namespace jitflow::cli
