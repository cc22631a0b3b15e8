#include "core/io/experiment/experiment_folder.h"
#include "core/io/formats/input_formats.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/picture_file.h"
#include "ui/common/theme.h"
#include "ui/gantt/gantt_export.h"
#include "ui/lab/figures.h"
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QObject>
#include <QString>

#include <cstdio>
#include <optional>

namespace jitflow {
namespace {

class Workbench {
    Q_DECLARE_TR_FUNCTIONS(Workbench)
};

int fail(int status, const QString& message) {
    std::fprintf(stderr, "jitflow: %s\n", qUtf8Printable(message));
    return status;
}

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

/// Qt aborts if it cannot reach a display, so this is settled before the arguments can be parsed properly.
bool wantsWindow(std::span<char*> arguments) {
    return std::none_of(arguments.begin(), arguments.end(), [](std::string_view word) {
        return word.starts_with("--export") || word == "--help" || word == "-h" || word == "--version" ||
               word == "-v";
    });
}

/// What the command line says of the settings. A project has its own for the rest.
struct SettingsChoice {
    const Solver* solver = nullptr;
    std::optional<Objective> objective;
    std::optional<HoldRule> hold;
    std::optional<double> timeLimit;

    bool empty() const { return !solver && !objective && !hold && !timeLimit; }

    RunSettings over(RunSettings settings) const {
        settings.solver = solver ? solver : settings.solver;
        settings.options.objective = objective.value_or(settings.options.objective);
        settings.options.hold = hold.value_or(settings.options.hold);
        settings.options.timeLimit = timeLimit ? timeLimit : settings.options.timeLimit;
        return settings;
    }
};

/// A project's own schedule, unless other settings are asked for.
Solution planToExport(const io::LoadedInstance& loaded, const SettingsChoice& choice) {
    Scenario scenario = (loaded.project ? *loaded.project : projectOf(loaded.instance, {})).scenario();
    if (loaded.project && choice.empty())
        return scenario.solution;
    scenario.settings = choice.over(scenario.settings);
    return solve(*scenario.settings.solver, scenario.request());
}

int exportChart(const QString& file, const QString& picture, const SettingsChoice& settings,
                const ui::FigureOptions& figureOptions) {
    if (!ui::isPictureFile(picture))
        return fail(2, Workbench::tr("--export takes a name that ends in .png, .svg or .pdf."));
    const ui::Example example = ui::examples().front();
    try {
        if (io::ExperimentFolder::holdsExperiment(file)) {
            const auto folder = io::ExperimentFolder::open(file);
            ui::exportFigures(picture, ExperimentSummary(folder.settings(), folder.runs()), figureOptions);
            return 0;
        }
        const io::LoadedInstance loaded = io::loadInstance(file.isEmpty() ? example.path : file);
        for (const QString& notice : io::InputText::notices(loaded))
            fail(0, file + ": " + notice);
        ui::exportGanttChart(picture, file.isEmpty() ? example.title : QFileInfo(file).completeBaseName(),
                             planToExport(loaded, settings));
        return 0;
    } catch (const std::exception& error) {
        return fail(1, io::InputText::failure(error));
    }
}

void describeOptions(QCommandLineParser& parser) {
    parser.setApplicationDescription(Workbench::tr("A workbench for just-in-time flow shop scheduling."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Workbench::tr("A plan, or the folder of an experiment."), "[FILE]");
    parser.addOptions(
        {{"algorithm", Workbench::tr("One of %1.").arg(io::PlanText::solverNames().join(", ")), "NAME"},
         {"objective", Workbench::tr("weighted or count."), "NAME"},
         {"hold", Workbench::tr("release or last."), "RULE"},
         {"time-limit", Workbench::tr("For the optimising algorithms."), "SECONDS"},
         {"export", Workbench::tr("Write the chart as PNG, SVG or PDF, and exit. Needs no display."),
          "CHART"},
         {"penalties", Workbench::tr("Export an experiment's penalties instead of its times.")},
         {"linear", Workbench::tr("Export its times on a linear axis.")},
         {"spread", Workbench::tr("Add bands from the least to the greatest value.")},
         {"published", Workbench::tr("Add the paper's figures.")}});
}

int run(bool displayAvailable) {
    QCommandLineParser parser;
    describeOptions(parser);
    if (!parser.parse(QApplication::arguments()))
        return fail(2, parser.errorText());
    parser.process(QApplication::arguments());
    if (parser.positionalArguments().size() > 1)
        return fail(2, Workbench::tr("Only one file can be opened."));

    const Solver* solver = findSolver(parser.value("algorithm").toLower().toStdString());
    const auto objective = fromKeyword<Objective>(parser.value("objective").toStdString());
    const auto hold = fromKeyword<HoldRule>(parser.value("hold").toStdString());
    bool isNumber = false;
    const double seconds = parser.value("time-limit").toDouble(&isNumber);
    for (const auto& [option, valid] :
         {std::pair("algorithm", solver != nullptr), std::pair("objective", objective.has_value()),
          std::pair("time-limit", isNumber && seconds >= 0 && seconds <= 1e9),
          std::pair("hold", hold && hold != HoldRule::None)})
        if (parser.isSet(option) && !valid)
            return fail(2, Workbench::tr("--%1 does not take “%2”. See jitflow --help")
                               .arg(option, parser.value(option)));

    const SettingsChoice settings{solver, objective, hold, isNumber ? std::optional(seconds) : std::nullopt};
    const QString file = parser.positionalArguments().value(0);
    if (parser.isSet("export"))
        return exportChart(file, parser.value("export"), settings,
                           {.penalties = parser.isSet("penalties"),
                            .logarithmic = !parser.isSet("penalties") && !parser.isSet("linear"),
                            .spread = parser.isSet("spread"),
                            .published = parser.isSet("published")});
    if (!displayAvailable)
        return fail(1, Workbench::tr("There is no display. Use --export CHART.png, or jitflow-cli."));

    ui::MainWindow window;
    ui::Document& document = window.document();
    document.setSettings(settings.over({}));
    QObject::connect(
        &window.loader(), &ui::PlanLoader::loaded, &window,
        [&] {
            if (const RunSettings chosen = settings.over(document.settings());
                chosen != document.settings()) {
                document.setSettings(chosen);
                window.runner().run();
            }
        },
        Qt::SingleShotConnection);
    window.show();
    if (file.isEmpty())
        window.openStartingPlan();
    else if (!window.offerRecovery())
        window.openPath(file);
    return QApplication::exec();
}

} // namespace
} // namespace jitflow

int main(int argc, char** argv) {
    const bool displayAvailable = jitflow::hasDisplay();
    if (!displayAvailable || !jitflow::wantsWindow({argv, static_cast<std::size_t>(argc)}))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setApplicationVersion(JITFLOW_VERSION);
    jitflow::ui::setUpApplication();
    return jitflow::run(displayAvailable);
}
