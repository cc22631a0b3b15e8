#include "app/cli/command.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "core/io/formats/output_formats.h"
#include "core/io/text/output_file.h"

#include <QIODevice>
#include <QString>

namespace jitflow::cli {
namespace {

QString outputSuffixes() {
    QStringList suffixes;
    for (const io::OutputFormat& format : io::outputFormats())
        suffixes << QString(".") + format.suffix;
    suffixes.removeDuplicates();
    return suffixes.join(", ");
}

void runConvert(const Arguments& arguments) {
    const QString output = arguments.text("output");
    const io::OutputFormat* format = io::findOutputFormat(output);
    if (!format)
        Arguments::refuse("output", output, Cli::tr("a name that ends in one of %1").arg(outputSuffixes()));
    if (arguments.has("with-shop") && format->suffix != QString(io::shopWorkbookFormat().suffix))
        Arguments::refuse("output", output, Cli::tr("a name that ends in one of %1").arg(".xlsx"));
    format = arguments.has("with-shop") ? &io::shopWorkbookFormat() : format;
    chosenSolverHold(arguments);
    const Project project = loadInput(arguments);
    io::writeFile(output, [&](QIODevice& device) { format->write(project, device); });
    if (const QString loss = io::lossIn(*format, project.scenario().instance()); !loss.isEmpty())
        printMessage(loss);
}

} // namespace

Command convertCommand() {
    return {
        .name = "convert",
        .summary = Cli::tr("Write a clean job table, a project, or the MILP for another solver."),
        .options =
            QList<QCommandLineOption>{
                {{"o", "output"}, Cli::tr("Its ending gives the format: %1.").arg(outputSuffixes()), "FILE"},
                {"with-shop",
                 Cli::tr("Write the routings, machines, calendars and changeovers into the workbook too.")},
                objectiveOption(),
                holdOption(),
                seedOption()} +
            inputOptions(),
        .examples = {"orders.xlsx --output orders.csv",
                     "tai20_5.txt --instance 3 --windows 0.4,0.6 --output plan.jitflow",
                     "orders.csv --routings routings.csv --output week.jitflow",
                     "week.jitflow --with-shop --output shop.xlsx",
                     "orders.csv --objective count --output model.mps"},
        .run = runConvert};
}

} // namespace jitflow::cli
