#include "app/cli/help.h"
#include "app/options/shared_options.h"
#include "core/io/text/output_file.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/translations.h"

namespace jitflow::cli {
namespace {

void print(const QString& text) {
    io::writeFile({}, [&](QIODevice& device) { device.write(text.toUtf8()); });
}

/// `words` starts with the command's name.
void runCommand(const Command& command, const QStringList& words) {
    QCommandLineParser parser;
    parser.addOptions(command.options);
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    if (!parser.parse(words))
        throw UsageError(parser.errorText());
    if (parser.isSet("help")) {
        print(commandHelp(command));
        return;
    }
    const QStringList files = parser.positionalArguments();
    const qsizetype wanted = command.takesFile ? 1 : 0;
    if (files.size() < wanted)
        throw UsageError(Cli::tr("The command %1 needs a file.").arg(command.name));
    if (files.size() > wanted)
        throw UsageError(Cli::tr("“%1” was not expected here.").arg(files[wanted]));
    command.run(Arguments(parser, command.options));
}

int run(const QStringList& words) {
    const QList<Command> commands{
        solveCommand(),    evaluateCommand(), explainCommand(),        promiseCommand(),   riskCommand(),
        tradeoffCommand(), updateCommand(),   loadCommand(),           overtimeCommand(),  generateCommand(),
        convertCommand(),  stepsCommand(),    counterexampleCommand(), experimentCommand()};
    const QString first = words.value(0);
    const auto command = std::find_if(commands.begin(), commands.end(),
                                      [&](const Command& known) { return known.name == first; });
    try {
        if (command != commands.end())
            runCommand(*command, words);
        else if (first == u"--help" || first == u"-h" || first == u"help")
            print(programHelp(commands));
        else if (first == u"--version")
            print("jitflow-cli " JITFLOW_VERSION "\n");
        else
            throw UsageError(words.isEmpty() ? Cli::tr("A command is needed.")
                                             : Cli::tr("There is no command “%1”.").arg(first));
        return 0;
    } catch (const UsageError& error) {
        const QString help =
            command != commands.end() ? "jitflow-cli " + first + " --help" : "jitflow-cli --help";
        printMessage(QString::fromUtf8(error.what()) + "\n" + Cli::tr("See %1").arg(help));
        return 2;
    } catch (const std::exception& error) {
        printMessage(io::InputText::failureWithFlag(error));
        return 1;
    }
}

} // namespace
} // namespace jitflow::cli

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    jitflow::io::installTranslations();
    return jitflow::cli::run(QCoreApplication::arguments().mid(1));
}
