#include "ui/lab/lab_session.h"

#include "core/io/experiment/experiment_folder.h"
#include "core/solvers/base/stopwatch.h"

namespace jitflow::ui {

LabSession::LabSession(QObject* parent) : QObject(parent) {
    refresh_.setSingleShot(true);
    connect(&refresh_, &QTimer::timeout, this, &LabSession::summarise);
}

void LabSession::open(const QString& folder) {
    task_.start(
        [folder](const auto&) {
            const auto opened = io::ExperimentFolder::open(folder);
            return std::pair(opened.settings(), opened.runs());
        },
        [this, folder](std::pair<ExperimentSettings, std::vector<Run>> found) {
            begin(folder, found.first, std::move(found.second));
        });
}

void LabSession::run(const QString& folder, const ExperimentSettings& settings) {
    task_.start(
        [this, folder, settings](const BackgroundTask::Channel& channel) {
            const auto opened = io::ExperimentFolder::openOrCreate(folder, settings);
            channel.post([this, folder, settings, runs = opened.runs()] { begin(folder, settings, runs); });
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

void LabSession::begin(const QString& folder, const ExperimentSettings& settings, std::vector<Run> runs) {
    folder_ = folder;
    runs_ = std::move(runs);
    secondsLeft_.reset();
    summary_.emplace(settings, runs_);
    emit opened();
    emit resultsChanged();
}

void LabSession::add(const Run& run, const ExperimentProgress& progress) {
    runs_.push_back(run);
    secondsLeft_ = progress.secondsLeft;
    if (!refresh_.isActive())
        refresh_.start();
}

void LabSession::summarise() {
    const Stopwatch stopwatch;
    summary_ = ExperimentSummary(summary_->settings(), runs_);
    emit resultsChanged();
    // Redrawing must not take much from the runs that are being timed.
    refresh_.setInterval(std::max(500, static_cast<int>(20'000 * stopwatch.seconds())));
}

} // namespace jitflow::ui
