#include "core/experiment/summary.h"

#include <utility>

namespace jitflow {
namespace {

struct BestOfRuns {
    double penalty = std::numeric_limits<double>::infinity();
    std::optional<double> bound = {};
};

BestOfRuns bestOf(const std::map<std::string, const Run*>& runs) {
    BestOfRuns best;
    for (const auto& [algorithm, run] : runs)
        best = {std::min(best.penalty, run->penalty), std::max(best.bound, run->lowerBound)};
    return best;
}

CellResult resultOf(const std::string& algorithm,
                    const std::map<int, std::map<std::string, const Run*>>& cell) {
    CellResult result;
    Sample penalties;
    Sample seconds;
    Sample bounds;
    Sample gaps;
    for (const auto& [replication, runs] : cell) {
        if (!runs.contains(algorithm))
            continue;
        const Run& run = *runs.at(algorithm);
        penalties.push_back(run.penalty);
        seconds.push_back(run.seconds);
        result.proven += run.optimal() ? 1 : 0;
        result.cutOff += run.cutOff() ? 1 : 0;
        if (run.lowerBound)
            bounds.push_back(*run.lowerBound);
        if (const BestOfRuns best = bestOf(runs); best.bound) {
            gaps.push_back(run.penalty - best.penalty);
            result.gapIsExact = result.gapIsExact && best.bound == best.penalty;
        }
    }
    result.penalty = describe(penalties);
    result.seconds = describe(seconds);
    if (!bounds.empty())
        result.meanBound = describe(bounds).mean;
    if (!gaps.empty())
        result.gap = describe(gaps).mean;
    return result;
}

} // namespace

ExperimentSummary::ExperimentSummary(ExperimentSettings settings, const std::vector<Run>& runs,
                                     BestKnownValues bestKnown)
    : settings_(std::move(settings)), bestKnown_(std::move(bestKnown)) {
    std::map<CellKey, CellRuns> byCell;
    for (const Run& run : runs)
        byCell[{run.key.objective, run.key.machines, run.key.jobs}][run.key.replication][run.key.algorithm] =
            &run;
    for (const auto& [cell, cellRuns] : byCell)
        addCell(cell, cellRuns);
}

void ExperimentSummary::addCell(const CellKey& cell, const CellRuns& runs) {
    const std::vector<std::string>& algorithms = settings_.algorithms;
    for (const std::string& algorithm : algorithms)
        if (const CellResult result = resultOf(algorithm, runs); result.penalty.count > 0)
            results_[cell][algorithm] = result;
    for (const auto& [replication, ofInstance] : runs) {
        if (ofInstance.size() != algorithms.size())
            continue;
        InstanceOutcome& outcome = outcomes_[static_cast<int>(cell.objective)].emplace_back();
        outcome.key = {cell.objective, cell.machines, cell.jobs, replication, {}};
        for (const std::string& algorithm : algorithms)
            outcome.penalties.push_back(ofInstance.at(algorithm)->penalty);
        if (const auto known = bestKnown_.find({cell.objective, replication}); known != bestKnown_.end())
            outcome.bestKnown = known->second;
    }
}

std::optional<double> ExperimentSummary::deviationOf(RunKey key) const {
    const std::vector<std::string>& names = settings_.algorithms;
    const auto algorithm =
        std::find(names.begin(), names.end(), std::exchange(key.algorithm, {})) - names.begin();
    const std::vector<InstanceOutcome>& all = outcomes(key.objective);
    const auto found = std::partition_point(
        all.begin(), all.end(), [&](const InstanceOutcome& outcome) { return outcome.key < key; });
    return found != all.end() && found->key == key
               ? std::optional(found->deviation(static_cast<int>(algorithm)))
               : std::nullopt;
}

std::vector<Sample> ExperimentSummary::penalties(Objective objective) const {
    std::vector<Sample> columns(settings_.algorithms.size());
    for (const InstanceOutcome& outcome : outcomes(objective))
        for (std::size_t index = 0; index < columns.size(); ++index)
            columns[index].push_back(outcome.penalties[index]);
    return columns;
}

const CellResult* ExperimentSummary::find(const CellKey& cell, const std::string& algorithm) const {
    const auto found = results_.find(cell);
    return found != results_.end() && found->second.contains(algorithm) ? &found->second.at(algorithm)
                                                                        : nullptr;
}

std::vector<CellKey> ExperimentSummary::cells(Objective objective) const {
    std::vector<CellKey> keys;
    for (const auto& [cell, results] : results_)
        if (cell.objective == objective)
            keys.push_back(cell);
    return keys;
}

bool ExperimentSummary::allProven(Objective objective, const std::string& algorithm) const {
    for (const CellKey& cell : cells(objective))
        if (const CellResult* result = find(cell, algorithm);
            result && result->proven < result->penalty.count)
            return false;
    return true;
}

std::vector<Sample> ExperimentSummary::cellMeans(Objective objective) const {
    std::vector<Sample> columns(settings_.algorithms.size());
    for (const CellKey& cell : cells(objective))
        for (std::size_t index = 0; results_.at(cell).size() == columns.size() && index < columns.size();
             ++index)
            columns[index].push_back(find(cell, settings_.algorithms[index])->penalty.mean);
    return columns;
}

} // namespace jitflow
