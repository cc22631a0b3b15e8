#include "ui/lab/lab_session.h"

#include "core/io/experiment/best_known.h"
#include "core/io/experiment/experiment_folder.h"
#include "core/io/experiment/settings_file.h"
#include "core/solvers/base/stopwatch.h"

#include <QCryptographicHash>
#include <QStandardPaths>

namespace jitflow::ui {

QString ownFolderFor(const ExperimentSettings& settings) {
    const QByteArray mark =
        QCryptographicHash::hash(io::settingsToJson(settings), QCryptographicHash::Sha1).toHex().left(8);
    return QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/JitFlow/experiment-" +
           mark;
}

LabSession::LabSession(QObject* parent) : QObject(parent) {
    refresh_.setSingleShot(true);
    connect(&refresh_, &QTimer::timeout, this, &LabSession::summarise);
}

void LabSession::open(const QString& folder) {
    task_.start([this, folder](const auto&) { return beginning(folder); },
                [](const std::function<void()>& begin) { begin(); });
}

void LabSession::run(const ExperimentOrder& order) {
    task_.start(
        [this, order](const BackgroundTask::Channel& channel) {
            ExperimentSettings settings = order.settings;
            io::CollectedInstances instances;
            if (!order.instanceFolder.isEmpty()) {
                instances = io::collectInstances(
                    order.instanceFolder,
                    {.dueDatesOptional = settings.objectives == std::vector{Objective::Makespan}},
                    order.bestKnownFile, channel.stop);
                settings.files = instances.files;
            }
            settings.normalise();
            std::optional<BestKnownValues> bestKnown;
            if (!order.bestKnownFile.isEmpty())
                bestKnown = io::readBestKnown(io::readInputFile(order.bestKnownFile), settings);
            if (bestKnown && bestKnown->empty())
                instances.notices.prepend(tr("The table of best known values names none of the instances."));
            if (!instances.notices.isEmpty())
                channel.post([this, text = instances.notices.mid(0, 4).join(u'\n')] { emit noticed(text); });

            const QString folder = order.folder.isEmpty() ? ownFolderFor(settings) : order.folder;
            const auto opened = io::ExperimentFolder::openOrCreate(folder, settings);
            opened.store(instances);
            if (bestKnown)
                opened.store(*bestKnown);
            channel.post(beginning(folder));
            opened.run({.settings = {},
                        .stop = channel.stop,
                        .onRun = [&](const Run& run, const ExperimentProgress& progress) {
                            channel.post([this, run, progress] { add(run, progress); });
                        }});
            return opened.runs();
        },
        [this](std::vector<Run> runs) {
            runs_ = std::move(runs);
            summarise();
        });
}

ExperimentProgress LabSession::progress() const {
    return {std::ssize(runs_), summary_ ? summary_->settings().runCount() : 0,
            task_.running() ? secondsLeft_ : std::nullopt};
}

std::function<void()> LabSession::beginning(const QString& path) {
    const auto folder = io::ExperimentFolder::open(path);
    return [this, path, settings = folder.settings(), runs = folder.runs(), bestKnown = folder.bestKnown()] {
        folder_ = path;
        runs_ = runs;
        secondsLeft_.reset();
        summary_.emplace(settings, runs_, bestKnown);
        emit opened();
        emit resultsChanged();
    };
}

void LabSession::add(const Run& run, const ExperimentProgress& progress) {
    runs_.push_back(run);
    secondsLeft_ = progress.secondsLeft;
    if (!refresh_.isActive())
        refresh_.start();
}

void LabSession::summarise() {
    const Stopwatch stopwatch;
    summary_ = ExperimentSummary(summary_->settings(), runs_, summary_->bestKnown());
    emit resultsChanged();
    // Redrawing must not take much from the runs that are being timed.
    refresh_.setInterval(std::max(500, static_cast<int>(20'000 * stopwatch.seconds())));
}

} // namespace jitflow::ui
