#include "app/cli/help.h"

namespace jitflow::cli {
namespace {

/// A term, with its meaning wrapped in a column beside it.
QString helpEntry(const QString& term, const QString& meaning, int indent) {
    constexpr int width = 100;
    QString text;
    QString line = "  " + term + " ";
    for (const QString& paragraph : meaning.split(u'\n')) {
        line = line.leftJustified(indent);
        for (const QString& word : paragraph.split(u' ')) {
            if (line.size() + word.size() >= width) {
                text += line + "\n";
                line = QString(indent, u' ');
            }
            line += " " + word;
        }
        text += line + "\n";
        line.clear();
    }
    return text;
}

QString exampleLine(const Command& command, const QString& example) {
    return "  jitflow-cli " + command.name + " " + example + "\n";
}

} // namespace

QString programHelp(const QList<Command>& commands) {
    QString text = Cli::tr("Usage: jitflow-cli COMMAND [FILE] [OPTIONS]") + "\n" +
                   Cli::tr("Schedules a flow shop so that jobs finish inside their due windows.") + "\n\n" +
                   Cli::tr("Commands:") + "\n";
    for (const Command& command : commands)
        text += helpEntry(command.name, command.summary, 14);
    text += "\n" +
            Cli::tr("FILE is a project, a workbook, a benchmark instance, - for standard input, or a table "
                    "such as:") +
            "\n  job,earliest,due,weight,Cut,Weld,Paint\n  A,16,24,6,4,7,2\n\n" + Cli::tr("Examples:") + "\n";
    for (const Command& command : commands)
        text += exampleLine(command, command.examples.front());
    return text + "\n" +
           Cli::tr("jitflow-cli COMMAND --help lists a command's options; --version gives the version.") +
           "\n" + Cli::tr("Exit status: 0 done, 1 a problem with input or output, 2 wrong usage.") + "\n";
}

QString commandHelp(const Command& command) {
    QString text = (command.takesFile ? Cli::tr("Usage: jitflow-cli %1 FILE [OPTIONS]")
                                      : Cli::tr("Usage: jitflow-cli %1 OPTIONS"))
                       .arg(command.name) +
                   "\n" + command.summary + "\n\n" + Cli::tr("Options:") + "\n";
    for (const QCommandLineOption& option : command.options) {
        QStringList names;
        for (const QString& name : option.names())
            names << (name.size() == 1 ? "-" : "--") + name;
        text += helpEntry(names.join(", ") + " " + option.valueName(), option.description(), 26);
    }
    text += "\n" + Cli::tr("Examples:") + "\n";
    for (const QString& example : command.examples)
        text += exampleLine(command, example);
    return text;
}

} // namespace jitflow::cli
