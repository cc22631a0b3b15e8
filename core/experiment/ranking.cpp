#include "core/experiment/ranking.h"

#include <algorithm>
#include <cmath>

namespace jitflow {
namespace {

double timesAsMuch(double penalty, double reference) {
    if (reference > 0)
        return penalty / reference;
    return penalty > 0 ? std::numeric_limits<double>::infinity() : 1;
}

} // namespace

double InstanceOutcome::reference() const {
    return bestKnown.value_or(*std::min_element(penalties.begin(), penalties.end()));
}

double InstanceOutcome::deviation(int algorithm) const {
    return timesAsMuch(penalties[algorithm], reference()) - 1;
}

double InstanceOutcome::ratio(int algorithm) const {
    return timesAsMuch(penalties[algorithm],
                       std::min(reference(), *std::min_element(penalties.begin(), penalties.end())));
}

std::vector<ProfilePoint> performanceProfile(const std::vector<InstanceOutcome>& outcomes, int algorithm) {
    std::map<double, int> counts{{1, 0}};
    for (const InstanceOutcome& outcome : outcomes)
        if (const double ratio = outcome.ratio(algorithm); std::isfinite(ratio))
            ++counts[ratio];
    std::vector<ProfilePoint> points;
    points.reserve(counts.size());
    double reached = 0;
    for (const auto& [ratio, count] : counts)
        points.push_back(
            {ratio, (reached += count) / static_cast<double>(std::max<std::size_t>(1, outcomes.size()))});
    return points;
}

std::vector<InstanceOutcome> worstInstances(std::vector<InstanceOutcome> outcomes, int algorithm,
                                            std::size_t most) {
    const auto miss = [algorithm](const InstanceOutcome& outcome) {
        return std::pair(outcome.deviation(algorithm), outcome.penalties[algorithm] - outcome.reference());
    };
    std::erase_if(outcomes, [&](const InstanceOutcome& outcome) { return miss(outcome).second <= 0; });
    std::stable_sort(outcomes.begin(), outcomes.end(),
                     [&](const InstanceOutcome& a, const InstanceOutcome& b) { return miss(a) > miss(b); });
    outcomes.resize(std::min(most, outcomes.size()));
    return outcomes;
}

} // namespace jitflow
