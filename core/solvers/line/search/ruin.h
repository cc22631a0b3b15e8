#pragma once

#include "core/model/random.h"
#include "core/solvers/line/problem/plan.h"

#include <span>
#include <vector>

namespace jitflow::line {

/// Chooses jobs to take out of a plan together: those whose places might be worth exchanging.
class Ruin {
public:
    Ruin(const Problem& problem, Random& random) : problem_(problem), random_(random) {}

    /// About `count` jobs, each once. `shares` is by stage, adds up to 1, and tells where the line is tight.
    const std::vector<int>& choose(const Plan& plan, std::span<const Time> finishes,
                                   std::span<const double> shares, int count);

private:
    int tightStage(std::span<const double> shares);
    void addNeighbours(const Plan& plan, std::span<const Time> finishes, int count);
    void addString(const std::vector<int>& queue, int place, int count);
    void addFamilyBlock(const std::vector<int>& queue, int place, int stage);

    const Problem& problem_;
    Random& random_;
    std::vector<int> chosen_;
    std::vector<std::pair<double, int>> distances_;
};

} // namespace jitflow::line
