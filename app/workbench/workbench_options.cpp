#include "app/workbench/workbench_options.h"

#include "app/options/input_options.h"
#include "app/options/shared_options.h"
#include "core/io/experiment/experiment_folder.h"
#include "core/io/wording/plan_text.h"
#include "ui/common/picture_file.h"
#include "ui/document/examples.h"
#include "ui/gantt/gantt_export.h"
#include "ui/lab/figures.h"
#include "ui/report/report_file.h"
#include "ui/report/report_page.h"

#include <QFileInfo>
#include <QString>

namespace jitflow::workbench {

QList<QCommandLineOption> allOptions() {
    const QList<QCommandLineOption> own{
        {"export", Workbench::tr("Write the chart as PNG, SVG or PDF, and exit. Needs no display."), "CHART"},
        {"report", Workbench::tr("Write a PDF report, and exit. Needs no display."), "FILE"},
        {"penalties", Workbench::tr("Export an experiment's penalties instead of its times.")},
        {"profile", Workbench::tr("Export its performance profiles.")},
        {"linear", Workbench::tr("Export its times on a linear axis.")},
        {"spread", Workbench::tr("Add bands from the least to the greatest value.")},
        {"published", Workbench::tr("Add the paper's figures.")}};
    QList<QCommandLineOption> shared = cli::solverOptions() + cli::inputOptions();
    // Here it is the switch for an experiment's bands.
    shared.removeIf([](const QCommandLineOption& option) { return option.names().contains("spread"); });
    return own + shared;
}

void exportFiles(const cli::Arguments& arguments) {
    const QString file = arguments.file();
    if (arguments.has("export") && !ui::isPictureFile(arguments.text("export")))
        throw cli::UsageError(Workbench::tr("--export takes a name that ends in .png, .svg or .pdf."));
    if (arguments.has("report") && !arguments.text("report").endsWith(".pdf", Qt::CaseInsensitive))
        throw cli::UsageError(Workbench::tr("--report takes a name that ends in .pdf."));
    if (arguments.has("export") && io::ExperimentFolder::holdsExperiment(file)) {
        const auto folder = io::ExperimentFolder::open(file);
        ui::exportFigures(arguments.text("export"), folder.summary(),
                          {.penalties = arguments.has("penalties"),
                           .logarithmic = !arguments.has("penalties") && !arguments.has("linear"),
                           .spread = arguments.has("spread"),
                           .published = arguments.has("published"),
                           .profile = arguments.has("profile")});
        return;
    }
    const ui::Example example = ui::examples().front();
    const Project project = cli::loadInput(arguments, example.path);
    const Scenario& scenario = project.scenario();
    const bool asSaved =
        !scenario.openedUnscheduled && !arguments.hasAny(cli::solverOptions() + cli::steeringOptions());
    const Solution solution =
        asSaved ? scenario.solution : solve(scenario.settings.solver(), scenario.request());
    const QString title =
        io::PlanText::caption(file.isEmpty() ? example.title : QFileInfo(file).completeBaseName(), project);
    if (arguments.has("export"))
        ui::GanttPicture(title, solution).save(arguments.text("export"));
    if (arguments.has("report"))
        ui::writeReport(arguments.text("report"), title, &solution, [&] {
            return ui::reportPage({scenario.name, scenario.settings, solution});
        });
}

} // namespace jitflow::workbench
