#include "core/experiment/statistics.h"

#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace jitflow {

namespace {

/// The chance that ranks with random signs give a positive sum of at most `sum`. All are doubled, to make
/// shared ranks whole.
double chanceOfRankSum(const std::vector<std::int64_t>& ranks, std::int64_t sum) {
    constexpr std::size_t mostExact = 50;
    if (ranks.size() > mostExact) {
        double mean = 0;
        double variance = 0;
        for (const std::int64_t rank : ranks) {
            mean += static_cast<double>(rank) / 2;
            variance += std::pow(static_cast<double>(rank) / 2, 2);
        }
        return std::erfc((mean - static_cast<double>(sum)) / std::sqrt(2 * variance)) / 2;
    }
    std::vector<double> chances(sum + 1);
    chances[0] = 1;
    for (const std::int64_t rank : ranks)
        for (std::int64_t total = sum; total >= 0; --total)
            chances[total] = (chances[total] + (total >= rank ? chances[total - rank] : 0)) / 2;
    return std::accumulate(chances.begin(), chances.end(), 0.0);
}

} // namespace

SignedRankTest testSignedRanks(const Sample& first, const Sample& second) {
    // In millionths, so that differences which are equal on paper tie.
    Sample differences;
    for (std::size_t index = 0; index < first.size(); ++index)
        if (const double difference = std::round(1e6 * (first[index] - second[index])); difference != 0)
            differences.push_back(difference);
    const auto smaller = [](double a, double b) { return std::abs(a) < std::abs(b); };
    std::sort(differences.begin(), differences.end(), smaller);
    SignedRankTest test;
    std::vector<std::int64_t> ranks;
    std::array<std::int64_t, 2> sums{};
    for (const double difference : differences) {
        const auto [from, until] =
            std::equal_range(differences.begin(), differences.end(), difference, smaller);
        sums[difference < 0 ? 0 : 1] +=
            ranks.emplace_back((from - differences.begin()) + (until - differences.begin()) + 1);
        ++(difference < 0 ? test.firstWins : test.secondWins);
    }
    test.w = static_cast<double>(std::min(sums[0], sums[1])) / 2;
    if (!ranks.empty())
        test.p = std::min(1.0, 2 * chanceOfRankSum(ranks, std::min(sums[0], sums[1])));
    return test;
}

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
