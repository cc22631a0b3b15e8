#include "app/options/import_options.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "app/workbench/workbench_options.h"
#include "core/io/system/system_calls.h"
#include "core/io/wording/input_text.h"
#include "ui/plugins/plugins.h"
#include "ui/shell/application.h"
#include "ui/shell/main_window.h"

#include <QApplication>

#include <span>

namespace jitflow::workbench {
namespace {

/// Qt aborts if it cannot reach a display, so this is settled before the arguments can be parsed properly.
bool wantsWindow(std::span<char*> arguments) {
    return std::none_of(arguments.begin(), arguments.end(), [](std::string_view word) {
        return word.starts_with("--export") || word.starts_with("--report") || word == "--help" ||
               word == "-h" || word == "--version" || word == "-v";
    });
}

/// Qt would take `--plugin COMMAND` for an option of its own, but leaves `--plugin=COMMAND` alone.
QByteArrayList withPluginsJoined(std::span<char*> arguments) {
    QByteArrayList words;
    for (const char* word : arguments)
        if (!words.isEmpty() && words.back() == "--plugin")
            words.back().append('=').append(word);
        else
            words << word;
    return words;
}

int showWindow(const cli::Arguments& arguments) {
    const io::ImportOptions options = cli::chosenImport(arguments);
    ui::MainWindow window;
    ui::Document& document = window.document();
    document.setSettings(cli::chosenSettings(arguments, {}));
    const auto applyOptions = [&] {
        const bool rerun = arguments.hasAny(cli::steeringOptions()) ||
                           cli::chosenSettings(arguments, document.settings()) != document.settings();
        if (!rerun && !arguments.has("scenario"))
            return;
        const auto apply = [&](Project& project) { cli::applyOptions(project, arguments); };
        if (document.attempt([&] { document.change(Workbench::tr("Apply Options"), apply); }) && rerun)
            window.runner().run();
    };
    QObject::connect(&window.loader(), &ui::PlanLoader::loaded, &window, applyOptions,
                     Qt::SingleShotConnection);
    window.show();
    if (arguments.file().isEmpty())
        window.openStartingPlan();
    else if (!window.offerRecovery())
        window.openPath(arguments.file(), options);
    return QApplication::exec();
}

int run(bool displayAvailable) {
    QCommandLineParser parser;
    parser.setApplicationDescription(Workbench::tr("A workbench for just-in-time flow shop scheduling."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Workbench::tr("A plan, or the folder of an experiment."), "[FILE]");
    parser.addOptions(allOptions());
    try {
        if (!parser.parse(QApplication::arguments()))
            throw cli::UsageError(parser.errorText());
        parser.process(QApplication::arguments());
        if (parser.positionalArguments().size() > 1)
            throw cli::UsageError(Workbench::tr("Only one file can be opened."));
        const cli::Arguments arguments(parser, allOptions());
        if (!arguments.has("export") && !arguments.has("report"))
            cli::pluginRegistrar() = std::bind_front(&ui::Plugins::addUnsaved, &ui::Plugins::instance());
        cli::chosenSolverHold(arguments);
        cli::chosenSettings(arguments, {});
        if (arguments.has("export") || arguments.has("report")) {
            exportFiles(arguments);
            return 0;
        }
        if (displayAvailable)
            return showWindow(arguments);
        cli::printMessage(Workbench::tr("There is no display. Use --export CHART.png, or jitflow-cli."));
    } catch (const cli::UsageError& error) {
        cli::printMessage(QString::fromUtf8(error.what()) + "\n" +
                          cli::Cli::tr("See %1").arg("jitflow --help"));
        return 2;
    } catch (const std::exception& error) {
        cli::printMessage(io::InputText::failureWithFlag(error));
    }
    return 1;
}

} // namespace
} // namespace jitflow::workbench

int main(int argc, char** argv) {
    const bool displayAvailable = jitflow::io::hasDisplay();
    const std::span<char*> given(argv, argc);
    if (!displayAvailable || !jitflow::workbench::wantsWindow(given))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QByteArrayList words = jitflow::workbench::withPluginsJoined(given);
    int count = 0;
    for (QByteArray& word : words)
        given[count++] = word.data();
    const QApplication application(count, argv);
    QApplication::setApplicationVersion(JITFLOW_VERSION);
    jitflow::ui::setUpApplication();
    return jitflow::workbench::run(displayAvailable);
}
