#pragma once

#include "core/experiment/experiment_runner.h"
#include "core/experiment/summary.h"
#include "ui/common/background_task.h"

#include <QTimer>

namespace jitflow::ui {

/// The experiment that the lab shows, and the work on it.
class LabSession : public QObject {
    Q_OBJECT

public:
    explicit LabSession(QObject* parent = nullptr);

    void open(const QString& folder);
    /// Starts the experiment, or resumes it.
    void run(const QString& folder, const ExperimentSettings& settings);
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

private:
    void begin(const QString& folder, const ExperimentSettings& settings, std::vector<Run> runs);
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
