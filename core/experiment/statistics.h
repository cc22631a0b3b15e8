#pragma once

#include <optional>
#include <vector>

namespace jitflow {

using Sample = std::vector<double>;

/// The usual summary figures of a sample.
struct Description {
    int count = 0;
    double sum = 0;
    double mean = 0;
    /// Of the sample, with n − 1; there is none for a single value.
    std::optional<double> variance = {};
    double minimum = 0;

    double median = 0;

    double maximum = 0;
};

Description describe(Sample sample);

/// One-way analysis of variance, at the 5% level.
struct Anova {
    double betweenSquares = 0;
    double withinSquares = 0;
    int betweenFreedom = 0;
    int withinFreedom = 0;
    double criticalF = 0;
    /// There are none if nothing varies within the groups.
    std::optional<double> f = {};
    std::optional<double> p = {};
};

/// Needs two groups, none empty, and more values than groups.
std::optional<Anova> analyseVariance(const std::vector<Sample>& groups);

/// Student's two-sided test of paired values, with the 95% confidence interval of their mean difference.
struct PairedTest {
    int count = 0;
    double meanDifference = 0;
    double low = 0;
    double high = 0;
    /// There are none if all differences are equal.
    std::optional<double> t = {};
    std::optional<double> p = {};
};

/// Needs two pairs.
std::optional<PairedTest> testPairs(const Sample& first, const Sample& second);

/// Wilcoxon's two-sided signed-rank test. Equal pairs are left out, and equal differences share their ranks.
struct SignedRankTest {
    /// How often each has the smaller value.
    int firstWins = 0;
    int secondWins = 0;
    /// The smaller of the two sums of ranks.
    double w = 0;
    /// Exact up to 50 unequal pairs, and else from the normal distribution. There is none without such a
    /// pair.
    std::optional<double> p = {};
};

SignedRankTest testSignedRanks(const Sample& first, const Sample& second);

} // namespace jitflow
