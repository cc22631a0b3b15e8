#include "core/experiment/statistics.h"

#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <numeric>

namespace jitflow {

Description describe(Sample sample) {
    if (sample.empty())
        return {};
    std::sort(sample.begin(), sample.end());
    const auto count = static_cast<int>(sample.size());
    const double sum = std::accumulate(sample.begin(), sample.end(), 0.0);
    // Equal values must have no variance at all, not that of their mean's rounding.
    const double mean = sample.front() == sample.back() ? sample.front() : sum / count;
    double squares = 0;
    for (const double value : sample)
        squares += (value - mean) * (value - mean);
    return {count,          sum,
            mean,           count > 1 ? std::optional(squares / (count - 1)) : std::nullopt,
            sample.front(), (sample[(count - 1) / 2] + sample[count / 2]) / 2,
            sample.back()};
}

std::optional<Anova> analyseVariance(const std::vector<Sample>& groups) {
    Sample all;
    for (const Sample& group : groups) {
        if (group.empty())
            return std::nullopt;
        all.insert(all.end(), group.begin(), group.end());
    }
    if (groups.size() < 2 || all.size() <= groups.size())
        return std::nullopt;

    Anova anova{.betweenFreedom = static_cast<int>(groups.size()) - 1,
                .withinFreedom = static_cast<int>(all.size() - groups.size())};
    const double grandMean = describe(all).mean;
    for (const Sample& group : groups) {
        const Description values = describe(group);
        anova.betweenSquares += values.count * (values.mean - grandMean) * (values.mean - grandMean);
        anova.withinSquares += values.variance.value_or(0) * (values.count - 1);
    }
    const boost::math::fisher_f distribution(anova.betweenFreedom, anova.withinFreedom);
    anova.criticalF = quantile(distribution, 0.95);
    if (anova.withinSquares > 0) {
        anova.f = anova.betweenSquares / anova.betweenFreedom / (anova.withinSquares / anova.withinFreedom);
        anova.p = cdf(complement(distribution, *anova.f));
    }
    return anova;
}

std::optional<PairedTest> testPairs(const Sample& first, const Sample& second) {
    if (first.size() < 2 || first.size() != second.size())
        return std::nullopt;
    Sample differences(first.size());
    std::transform(first.begin(), first.end(), second.begin(), differences.begin(), std::minus<>());
    const Description values = describe(differences);
    const double standardError = std::sqrt(*values.variance / values.count);
    const boost::math::students_t distribution(values.count - 1);
    const double margin = quantile(distribution, 0.975) * standardError;
    PairedTest test{values.count, values.mean, values.mean - margin, values.mean + margin};
    if (standardError > 0) {
        test.t = values.mean / standardError;
        test.p = 2 * cdf(complement(distribution, std::abs(*test.t)));
    }
    return test;
}

} // namespace jitflow
