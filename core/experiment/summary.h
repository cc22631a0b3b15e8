#pragma once

#include "core/experiment/experiment.h"
#include "core/experiment/ranking.h"
#include "core/experiment/statistics.h"

#include <map>

namespace jitflow {

/// One cell of a results table: an objective and a size of instance.
struct CellKey {
    Objective objective = Objective::Weighted;
    int machines = 0;
    int jobs = 0;

    auto operator<=>(const CellKey&) const = default; // NOLINT(modernize-use-nullptr)
};

/// One algorithm on the instances of one cell.
struct CellResult {
    Description penalty;
    Description seconds;
    /// For anytime solvers.
    std::optional<double> meanBound = {};
    int proven = 0;
    int cutOff = 0;
    /// The mean excess over the best penalty of any solver, on the instances that an anytime solver has had.
    std::optional<double> gap = {};
    /// Whether each of those best penalties is proven. If not, the gap to the optimum can be larger.
    bool gapIsExact = true;
};

/// An experiment's runs, by cell and by algorithm.
class ExperimentSummary {
public:
    ExperimentSummary(ExperimentSettings settings, const std::vector<Run>& runs,
                      BestKnownValues bestKnown = {});

    const ExperimentSettings& settings() const { return settings_; }
    const BestKnownValues& bestKnown() const { return bestKnown_; }
    const CellResult* find(const CellKey& cell, const std::string& algorithm) const;
    /// The cells of an objective that have any runs, by machines and then jobs.
    std::vector<CellKey> cells(Objective objective) const;
    bool allProven(Objective objective, const std::string& algorithm) const;

    /// For each algorithm, its mean penalty in each cell that all have reached: the columns that the paper
    /// analyses.
    std::vector<Sample> cellMeans(Objective objective) const;
    /// For each algorithm, its penalty on each instance that all have had.
    std::vector<Sample> penalties(Objective objective) const;
    /// The same by instance.
    const std::vector<InstanceOutcome>& outcomes(Objective objective) const {
        return outcomes_[static_cast<int>(objective)];
    }

    /// Of one run, once all algorithms have had its instance.
    std::optional<double> deviationOf(RunKey key) const;

private:
    /// By replication and algorithm.
    using CellRuns = std::map<int, std::map<std::string, const Run*>>;
    void addCell(const CellKey& cell, const CellRuns& runs);

    ExperimentSettings settings_;
    std::map<CellKey, std::map<std::string, CellResult>> results_;
    BestKnownValues bestKnown_;
    std::array<std::vector<InstanceOutcome>, keywords(Objective{}).size()> outcomes_;
};

} // namespace jitflow
