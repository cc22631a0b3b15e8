#pragma once

#include "core/experiment/experiment_runner.h"
#include "core/experiment/summary.h"
#include "ui/common/background_task.h"

#include <QTimer>

namespace jitflow::ui {

/// An experiment as the user has asked for it.
struct ExperimentOrder {
    ExperimentSettings settings;
    /// Without one, it gets one in the user's documents that belongs to its settings.
    QString folder = {};
    /// If set, its files become the instances.
    QString instanceFolder = {};
    QString bestKnownFile = {};
};

QString ownFolderFor(const ExperimentSettings& settings);

/// The experiment that the lab shows, and the work on it.
class LabSession : public QObject {
    Q_OBJECT

public:
    explicit LabSession(QObject* parent = nullptr);

    void open(const QString& folder);
    /// Starts the experiment, or resumes it.
    void run(const ExperimentOrder& order);
    BackgroundTask& task() { return task_; }

    const QString& folder() const { return folder_; }
    /// Empty until an experiment has been opened or started.
    const ExperimentSummary* summary() const { return summary_ ? &*summary_ : nullptr; }
    const std::vector<Run>& runs() const { return runs_; }
    ExperimentProgress progress() const;

signals:
    /// Another experiment. `resultsChanged` follows.
    void opened();
    void resultsChanged();
    /// Of files that were left out.
    void noticed(const QString& message);

private:
    /// Reads the folder on this thread, and returns what shows it on the GUI thread.
    std::function<void()> beginning(const QString& path);
    void add(const Run& run, const ExperimentProgress& progress);
    void summarise();

    QString folder_;
    std::vector<Run> runs_;
    std::optional<ExperimentSummary> summary_;
    std::optional<double> secondsLeft_;
    QTimer refresh_;
    BackgroundTask task_;
};

} // namespace jitflow::ui
