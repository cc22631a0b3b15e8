#pragma once

#include "core/experiment/experiment_runner.h"
#include "core/experiment/summary.h"
#include "core/io/experiment/folder_lock.h"
#include "core/io/experiment/instance_files.h"

#include <QDir>

namespace jitflow::io {

/// An experiment on disk; see resources/docs/experiments.md. Its functions throw InputError or OutputError.
class ExperimentFolder {
public:
    static bool holdsExperiment(const QString& path);
    static ExperimentFolder open(const QString& path);
    /// Starts an experiment there, or opens the one that is there if its settings are the same.
    static ExperimentFolder openOrCreate(const QString& path, const ExperimentSettings& settings,
                                         const WaitNotice& onWait = {});

    const ExperimentSettings& settings() const { return settings_; }
    /// Sorted, each once, with those of unfinished shards.
    std::vector<Run> runs() const;

    /// With the best known values, if it has any.
    ExperimentSummary summary() const;
    /// The instance of a run, generated or from the folder's copy.
    InstancePtr instance(const RunKey& key) const;

    /// For an experiment on files: keeps their copies, and the values that a table has for them.
    void store(const CollectedInstances& instances) const { storeInstances(folder_, instances); }
    void store(const BestKnownValues& values) const;
    BestKnownValues bestKnown() const;

    /// Makes the runs that are missing, writing each as it ends, and then the tables. The request's settings
    /// and finished runs are the folder's. Shards may run side by side, on any machines that share the
    /// folder.
    ExperimentProgress run(ExperimentRequest request, const WaitNotice& onWait = {}) const;
    /// Takes over the runs of another folder with the same settings.
    void merge(const QString& otherPath) const;

private:
    ExperimentFolder(const QString& path, ExperimentSettings settings)
        : folder_(path), settings_(std::move(settings)) {}

    void requireSettings(const ExperimentSettings& wanted) const;
    std::vector<Run> runsIn(const QString& fileName) const;
    void writeRuns(const QString& fileName, const std::vector<Run>& runs) const;
    /// Needs the folder's lock.
    void consolidate(std::vector<Run> extraRuns) const;

    QDir folder_;
    ExperimentSettings settings_;
};

} // namespace jitflow::io
