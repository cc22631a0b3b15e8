#pragma once

#include "core/model/generator.h"
#include "core/solvers/solve.h"

namespace jitflow {

/// All that decides an experiment's runs. Threads and shards are not part of it.
struct ExperimentSettings {
    std::vector<int> jobs;
    std::vector<int> machines;
    int replications = 30;
    std::vector<std::string> algorithms;
    std::vector<Objective> objectives{Objective::Weighted, Objective::Count};
    HoldRule hold = HoldRule::Release;
    /// For each run of an anytime solver, which gets one thread.
    double timeLimit = 10;
    std::uint64_t seed = 1;

    static constexpr int mostReplications = 100'000;
    static constexpr std::int64_t mostRuns = 10'000'000;

    /// Sorts the sizes and drops repeats. Throws InputError for a size past a limit.
    void normalise();
    std::int64_t instanceCount() const { return std::ssize(jobs) * std::ssize(machines) * replications; }
    std::int64_t runCount() const {
        return instanceCount() * std::ssize(algorithms) * std::ssize(objectives);
    }
    bool operator==(const ExperimentSettings&) const = default;
};

/// A ready-made choice of sizes: a quick look, or the paper's small or large study.
enum class Preset { Quick, Small, Large };
constexpr auto keywords(Preset /*tag*/) {
    return std::to_array<std::string_view>({"quick", "small", "large"});
}
ExperimentSettings presetSettings(Preset preset);

/// Which algorithm runs on which generated instance, and under which objective.
struct RunKey {
    Objective objective = Objective::Weighted;
    int machines = 0;
    int jobs = 0;
    /// From 1.
    int replication = 0;
    std::string algorithm;

    auto operator<=>(const RunKey&) const = default; // NOLINT(modernize-use-nullptr)
};

/// A run's instance depends on the experiment's seed, its size and its replication alone, so that every
/// solver and both objectives meet the same ones, in this and in any other experiment.
GeneratorSettings instanceOf(const ExperimentSettings& settings, const RunKey& key);
SolveOptions optionsOf(const ExperimentSettings& settings, const RunKey& key);

/// What one algorithm achieved on one instance.
struct Run {
    RunKey key;
    /// Generated weights are whole numbers, so these need no scale.
    Weight penalty = 0;
    std::optional<Weight> lowerBound = {};
    double seconds = 0;

    bool optimal() const { return lowerBound == penalty; }
    /// An anytime solver that has no proof ran into its time limit.
    bool cutOff() const { return lowerBound && !optimal(); }
};

} // namespace jitflow
