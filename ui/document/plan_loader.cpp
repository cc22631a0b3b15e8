#include "ui/document/plan_loader.h"

#include "core/io/formats/input_formats.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/values.h"

#include <QFileInfo>

namespace jitflow::ui {

PlanLoader::PlanLoader(Document& document, QObject* parent) : QObject(parent), document_(document) {}

void PlanLoader::openFile(const QString& path) {
    load({QFileInfo(path).completeBaseName(), path}, std::bind_front(io::loadInstance, path));
}

void PlanLoader::openExample(const Example& example) {
    load({example.title}, std::bind_front(io::loadInstance, example.path));
}

void PlanLoader::generate(const GeneratorSettings& generator, const std::optional<RunSettings>& settings) {
    const QString title = tr("Generated %1 × %2, seed %3")
                              .arg(io::countText(generator.jobs), io::countText(generator.machines))
                              .arg(generator.seed);
    load(
        {title},
        [generator](const std::stop_token&) { return io::LoadedInstance{generateInstance(generator)}; },
        settings);
}

void PlanLoader::startFromNothing() {
    InstanceData data;
    for (int machine = 1; machine <= 3; ++machine)
        data.machineNames.push_back(tr("Machine %1").arg(machine).toStdString());
    data.addJob(tr("Job %1").arg(1).toStdString(), {.due = 10}, std::vector<Time>(3, 1));
    const QString advice = tr("Type into the table, or paste rows from a spreadsheet. The Edit menu adds "
                              "jobs and machines, and Shop ▸ Dates gives the plan real dates.");
    load({.title = tr("New plan"), .notices = {advice}, .needsRun = false},
         [data](const std::stop_token&) { return io::LoadedInstance{makeInstance(data)}; });
}

void PlanLoader::load(const Opening& opening, const Source& source,
                      const std::optional<RunSettings>& settings) {
    task_.start(
        [source, opening,
         chosen = settings.value_or(document_.settings())](const BackgroundTask::Channel& channel) {
            // Before reading, so that a change in between counts as a change.
            const ProjectOrigin origin =
                opening.path.isEmpty() ? ProjectOrigin() : ProjectOrigin::of(opening.path);
            const io::LoadedInstance loaded = source(channel.stop);
            Opening result = opening;
            result.notices += io::InputText::notices(loaded);
            if (!loaded.project)
                return std::pair(result, projectOf(loaded.instance, tr("Base").toStdString(), chosen));
            result.origin = origin;
            result.needsRun = false;
            return std::pair(result, *loaded.project);
        },
        [this](std::pair<Opening, Project> result) {
            if (!mayReplace())
                return;
            // The user may just have saved over the file that was read.
            if (!result.first.origin.path.isEmpty() && result.first.origin.changedOnDisk()) {
                openFile(result.first.path);
                return;
            }
            document_.open(result.first.title, std::move(result.second));
            emit loaded(result.first);
        });
}

} // namespace jitflow::ui
