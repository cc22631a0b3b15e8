#include "ui/document/plan_loader.h"

#include "core/io/formats/order_source.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/notice_text.h"
#include "core/io/wording/values.h"
#include "ui/import/import_dialog.h"

#include <QClipboard>
#include <QCoreApplication>
#include <QDialog>
#include <QFileInfo>
#include <QGuiApplication>

#include <utility>
#include <vector>

namespace jitflow::ui {

PlanLoader::PlanLoader(Document& document, QWidget* window) : document_(document), window_(window) {}

void PlanLoader::openFile(const QString& path, const io::ImportOptions& options, bool alwaysAsk) {
    load({{QFileInfo(path).completeBaseName(), path}, document_.settings(), alwaysAsk},
         [path, options](const io::ReadWatch& watch) {
             return attemptImport(io::readInputFile(path), options, watch);
         });
}

void PlanLoader::openClipboard() {
    const io::InputFile file{QCoreApplication::translate("Files", "Clipboard"),
                             QGuiApplication::clipboard()->text().toUtf8()};
    load({{file.path}, document_.settings()},
         [file](const io::ReadWatch& watch) { return attemptImport(file, {}, watch); });
}

void PlanLoader::openExample(const Example& example) {
    load({{example.title}, document_.settings()}, [path = example.path](const io::ReadWatch&) {
        ImportAttempt attempt{.file = {}, .found = io::loadInstance(path)};
        attempt.found.columns.clear();
        return attempt;
    });
}

void PlanLoader::generate(const GeneratorSettings& generator, const std::optional<RunSettings>& settings) {
    const QString title = tr("Generated %1 × %2, seed %3")
                              .arg(io::countText(generator.jobs), io::countText(generator.machines))
                              .arg(generator.seed);
    openMade({title}, settings.value_or(document_.settings()),
             [generator] { return io::LoadedInstance{generateInstance(generator)}; });
}

void PlanLoader::openMade(const Opening& opening, const RunSettings& settings,
                          const std::function<io::LoadedInstance()>& make) {
    load({opening, settings},
         [make](const io::ReadWatch&) { return ImportAttempt{.file = {}, .found = make()}; });
}

void PlanLoader::startFromNothing() {
    InstanceData data;
    for (int machine = 1; machine <= 3; ++machine)
        data.addStage(tr("Machine %1").arg(machine).toStdString());
    data.addJob(tr("Job %1").arg(1).toStdString(), {.due = 10}, std::vector<Time>(3, 1));
    const QString advice = tr("Type into the table, or paste rows from a spreadsheet. The Edit menu adds "
                              "jobs, and the Shop menu machines and real dates.");
    build({{.title = tr("New plan"), .notices = {advice}, .needsRun = false}, document_.settings()},
          {.file = {}, .found = {makeInstance(data)}});
}

void PlanLoader::load(Request request, const Source& source) {
    task_.start(
        [this, source, request = std::move(request)](const BackgroundTask::Channel& channel) {
            Request stamped = request;
            // Before reading, so that a change in between counts as a change.
            if (!request.opening.path.isEmpty())
                stamped.opening.origin = ProjectOrigin::of(request.opening.path);
            int shown = -1;
            return std::pair(stamped,
                             source({channel.stop, [&](double share) {
                                         if (const auto percent = static_cast<int>(100 * share);
                                             std::exchange(shown, percent) != percent)
                                             channel.post([this, percent] { emit progressed(percent); });
                                     }}));
        },
        [this](std::pair<Request, ImportAttempt>&& result) {
            auto& [asked, attempt] = result;
            if (attempt.needsDialog() ||
                (asked.alwaysAsk && attempt.found.instance && !attempt.found.project))
                ask(asked, std::move(attempt));
            else if (attempt.found.instance)
                build(asked, attempt);
            else
                emit task_.failed(io::InputText::problem(attempt.found.problems.front()));
        });
}

void PlanLoader::ask(const Request& request, ImportAttempt attempt) {
    attempt.remembered = false;
    auto* dialog = new ImportDialog(std::move(attempt), window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, request, dialog] {
        ImportAttempt settled = dialog->attempt();
        // The dialog has shown them.
        settled.found.notices.clear();
        build(request, settled);
    });
    dialog->open();
}

void PlanLoader::build(Request request, const ImportAttempt& attempt) {
    Opening& opening = request.opening;
    const io::LoadedInstance& found = attempt.found;
    opening.notices += io::NoticeText::all(found);
    if (attempt.remembered)
        opening.notices << tr(
            "It was read as the last table with these headers was. File ▸ Import changes that.");
    if (found.parts.size() > 1 && !attempt.options.part.empty())
        opening.title += " " + io::plainText(attempt.options.part);
    opening.needsRun = opening.needsRun && (!found.project || found.project->scenario().openedUnscheduled);
    // A file must not be able to start a program, even one that the user has added.
    if (const Solver* named =
            found.project ? findSolver(found.project->scenario().settings.algorithm) : nullptr)
        opening.needsRun = opening.needsRun && !named->isPlugin();
    if (!found.project)
        opening.origin = {};
    // The makespan is the only objective without due dates. It should not linger when the next plan has some.
    Objective& objective = request.settings.options.objective;
    if (!found.instance->hasDueDates())
        objective = Objective::Makespan;
    else if (objective == Objective::Makespan && document_.hasPlan() && !document_.instance().hasDueDates())
        objective = Objective::Weighted;
    const OrderSource source =
        found.columns.empty() ? OrderSource() : io::sourceOf(opening.path, attempt.options, found);
    task_.start(
        [instance = found.instance, project = found.project, settings = request.settings,
         source](const auto&) {
            return project ? *project
                           : Project{projectOf(instance, tr("Base").toStdString(), settings).scenarios, 0,
                                     source};
        },
        [this, opening](Project project) {
            if (!mayReplace())
                return;
            // The user may just have saved over the file that was read.
            if (!opening.origin.path.isEmpty() && opening.origin.changedOnDisk()) {
                openFile(opening.path);
                return;
            }
            document_.open(opening.title, std::move(project));
            emit loaded(opening);
        });
}

} // namespace jitflow::ui
