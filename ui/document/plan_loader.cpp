#include "ui/document/plan_loader.h"

#include "core/io/formats/input_formats.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/values.h"

#include <QFileInfo>

namespace jitflow::ui {

PlanLoader::PlanLoader(Document& document, QObject* parent) : QObject(parent), document_(document) {}

void PlanLoader::openFile(const QString& path) {
    load(QFileInfo(path).completeBaseName(), path, std::bind_front(io::loadInstance, path));
}

void PlanLoader::openExample(const Example& example) {
    load(example.title, {}, std::bind_front(io::loadInstance, example.path));
}

void PlanLoader::generate(const GeneratorSettings& settings) {
    const QString title = tr("Generated %1 × %2, seed %3")
                              .arg(io::countText(settings.jobs), io::countText(settings.machines))
                              .arg(settings.seed);
    load(title, {},
         [settings](const std::stop_token&) { return io::LoadedInstance{generateInstance(settings)}; });
}

void PlanLoader::load(const QString& title, const QString& path, const Source& source) {
    task_.start(
        [source, options = document_.settings().options](const BackgroundTask::Channel& channel) {
            const io::LoadedInstance loaded = source(channel.stop);
            return std::pair(
                evaluate(loaded.instance, inputOrder(*loaded.instance), options.hold, options.objective),
                io::InputText::notices(loaded));
        },
        [this, title, path](std::pair<Solution, QStringList> result) {
            document_.openPlan(title, std::move(result.first));
            emit loaded(path, result.second);
        });
}

} // namespace jitflow::ui
