#pragma once

#include "core/experiment/experiment.h"

namespace jitflow {

/// One of several equal shares of an experiment's instances; `number` counts from 1.
struct Shard {
    int number = 1;
    int count = 1;
};

/// How many of an experiment's runs are done.
struct ExperimentProgress {
    std::int64_t done = 0;
    std::int64_t total = 0;
    std::optional<double> secondsLeft = {};
};

/// Which runs to make, and whom to tell.
struct ExperimentRequest {
    ExperimentSettings settings;
    /// These are not made again.
    std::vector<Run> finished = {};
    Shard shard = {};
    std::optional<int> threads = {};
    std::stop_token stop = {};
    /// Gets each run as it ends, one at a time, on some worker thread. A run that was stopped is not
    /// reported.
    std::function<void(const Run&, const ExperimentProgress&)> onRun = {};
    /// Gives a run's instance, on any worker thread. Without it, they are generated.
    std::function<InstancePtr(const RunKey&)> load = {};
};

/// Thrown, with the cause nested in it, when an algorithm fails on an instance.
class RunFailed : public std::exception {
public:
    explicit RunFailed(RunKey failed) : key(std::move(failed)) {}

    RunKey key;
};

/// Makes the missing runs, a replication of every cell at a time, so that all curves grow together.
ExperimentProgress runExperiment(const ExperimentRequest& request);

} // namespace jitflow
