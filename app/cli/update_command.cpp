#include "app/cli/command.h"
#include "app/options/import_options.h"
#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "core/io/formats/order_source.h"
#include "core/io/formats/side_files.h"
#include "core/io/project/project_file.h"
#include "core/io/text/encoding.h"
#include "core/io/text/text_table.h"
#include "core/io/wording/notice_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/update_text.h"

#include <QFileInfo>

namespace jitflow::cli {
namespace {

void printUpdate(const UpdatedPlan& result, const Solution& solution) {
    const io::UpdateText words(result);
    io::writeFile({}, [&](QIODevice& device) {
        io::TextSink sink(device);
        io::writeLine(sink, words.summary());
        const bool anyLate = !words.turnedLate().lines.isEmpty();
        for (const auto& [heading, lines] :
             words.sections() + QList<io::UpdateText::Section>(anyLate ? 1 : 0, words.turnedLate())) {
            io::writeLine(sink, heading);
            for (const QString& line : lines)
                io::writeLine(sink, "  " + line);
        }
        io::writeLine(sink, io::PlanText::headline(solution));
        if (anyLate)
            io::writeLine(sink,
                          Cli::tr("solve --then stability repairs the plan with the fewest jobs moved."));
    });
}

/// With nothing else to do, it is the file that the project remembers.
QString chosenOrders(const Arguments& arguments, const Project& project) {
    if (arguments.has("orders") ||
        (!arguments.has("routings") && (arguments.has("progress") || arguments.has("now"))))
        return arguments.text("orders");
    if (project.source.orders.empty())
        throw UsageError(Cli::tr("Give --orders, --progress or --now."));
    return io::fromUtf8(project.source.orders);
}

void runUpdate(const Arguments& arguments) {
    arguments.refuseBoth("progress", "as-planned");
    if (arguments.has("as-planned") && !arguments.has("now"))
        Arguments::refuse("now", {}, Cli::tr("the time until which all went as planned"));
    const QString output = arguments.text("output");
    if (!arguments.has("dry-run") && !output.endsWith(".jitflow", Qt::CaseInsensitive))
        Arguments::refuse("output", output, Cli::tr("a name that ends in one of %1").arg(".jitflow"));
    const io::ImportOptions chosen = chosenImport(arguments);
    const io::InputFile file = io::readInputFile(arguments.file());
    if (!io::isProject(file))
        throw InputError({.fault = Fault::NotAProject, .file = file.path.toStdString()});
    Project project = *readOrAsk(file, {}).project;
    applyOptions(project, arguments);

    Scenario& scenario = project.scenario();
    const io::ImportOptions options = io::optionsForUpdate(project, chosen);
    Update update{.keepMissing = arguments.has("keep-missing"), .asPlanned = arguments.has("as-planned")};
    if (const QString path = chosenOrders(arguments, project); !path.isEmpty()) {
        const io::LoadedInstance found = readOrAsk(io::readInputFile(path), options);
        update.orders = io::ordersIn(found);
        project.source = io::sourceOf(path, options, found);
        project.source.used = true;
    }
    if (arguments.has("now"))
        update.now = chosenDate("now", arguments.text("now"), scenario.instance(), false);
    const auto [result, notices] =
        io::updateFromFiles(scenario.solution.schedule, update, arguments.text("progress"), options);
    for (const io::Notice& notice : notices)
        printMessage(arguments.text("progress") + ": " + io::NoticeText::notice(notice));
    if (result.after)
        scenario.solution = solutionOf(result.after);
    if (!arguments.has("dry-run"))
        io::writeFile(output, [&](QIODevice& device) { io::writeProject(project, device); });
    printUpdate(result, scenario.solution);
}

} // namespace

Command updateCommand() {
    QList<QCommandLineOption> reading = inputOptions();
    reading.removeIf([](const QCommandLineOption& option) {
        return QStringList{"shop",    "start",  "instance", "windows",     "due-date",
                           "as-read", "shifts", "freeze",   "freeze-until"}
            .contains(option.names().back());
    });
    const QList<QCommandLineOption> own{
        {"orders", Cli::tr("The new export. With no other option, it is the file that was read last."),
         "FILE"},
        {"keep-missing", Cli::tr("Keep the orders that the export lacks.")},
        {"progress",
         Cli::tr("A table with the columns job, stage, start and end, and perhaps machine and remaining."),
         "FILE"},
        {"now", Cli::tr("Nothing else starts sooner. The default is the latest time that is recorded."),
         "TIME"},
        {"as-planned", Cli::tr("All went as planned until now.")},
        {{"o", "output"}, Cli::tr("The updated project. It may be the same file."), "FILE"},
        {"dry-run", Cli::tr("Only say what would change.")}};
    return {
        .name = "update",
        .summary = Cli::tr("Take a new export and recorded progress into a project."),
        .options = own + reading,
        .examples = {"monday.jitflow --orders orders.csv --progress progress.csv --output tuesday.jitflow",
                     "week.jitflow --as-planned --now 2027-01-12T06:00 --output week.jitflow"},
        .run = runUpdate};
}

} // namespace jitflow::cli
