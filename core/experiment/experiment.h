#pragma once

#include "core/model/generator.h"
#include "core/solvers/solve.h"

#include <map>

namespace jitflow {

/// An instance that came from a file.
struct InstanceFile {
    std::string name;
    int jobs = 0;
    /// On a line, its stages.
    int machines = 0;
    /// Of its content, in hexadecimal.
    std::string digest;

    bool operator==(const InstanceFile&) const = default;
};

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
    /// These make the generated instances lines, as in GeneratorSettings.
    int mostParallel = 1;
    double skipChance = 0;
    int families = 0;
    /// If there are any, they take the place of generated instances, and their sizes are the experiment's.
    std::vector<InstanceFile> files = {};
    /// The fingerprint of each algorithm that is a plug-in, so that runs of a changed program are not mixed
    /// with earlier ones.
    std::map<std::string, std::string> plugins = {};

    static constexpr int mostReplications = 100'000;
    static constexpr std::int64_t mostRuns = 10'000'000;

    /// Sorts the sizes and drops repeats. Throws InputError for a size past a limit.
    void normalise();
    /// Takes the fingerprints of those plug-ins that are known here.
    void notePlugins();
    std::int64_t instanceCount() const {
        return files.empty() ? std::ssize(jobs) * std::ssize(machines) * replications : std::ssize(files);
    }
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

/// Which algorithm runs on which instance, and under which objective.
struct RunKey {
    Objective objective = Objective::Weighted;
    int machines = 0;
    int jobs = 0;
    /// From 1. With files, it counts those.
    int replication = 0;
    std::string algorithm;

    auto operator<=>(const RunKey&) const = default; // NOLINT(modernize-use-nullptr)
};

/// A run's instance depends on the experiment's seed, its size and its replication alone, so that every
/// solver and both objectives meet the same ones, in this and in any other experiment.
GeneratorSettings instanceOf(const ExperimentSettings& settings, const RunKey& key);
/// Null for a generated instance.
const InstanceFile* fileOf(const ExperimentSettings& settings, const RunKey& key);
/// False also for a plug-in that is not known here.
bool isAnytime(std::string_view algorithm);
SolveOptions optionsOf(const ExperimentSettings& settings, const RunKey& key);

/// What one algorithm achieved on one instance.
struct Run {
    RunKey key;
    /// In the instance's units.
    double penalty = 0;
    std::optional<double> lowerBound = {};
    double seconds = 0;

    bool optimal() const { return lowerBound == penalty; }
    /// An anytime solver that has no proof ran into its time limit.
    bool cutOff() const { return lowerBound && !optimal(); }
};

} // namespace jitflow
