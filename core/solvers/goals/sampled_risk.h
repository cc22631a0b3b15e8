#pragma once

#include "core/model/random.h"
#include "core/risk/sampled_shop.h"
#include "core/solvers/goals/setting.h"

namespace jitflow::goals {

/// The expected penalty of TrialQueues, from one fixed batch of samples. Each operation gets every slice of
/// its distribution once (Latin hypercube sampling), and a finish near the due date counts as late by
/// degrees. Both make so few samples a fair guide.
class SampledRisk {
public:
    using Times = Samples<float>;

    SampledRisk(const Setting& setting, Random& random);

    /// As TrialTimes'.
    double retime(const TrialQueues& queues);
    void keep();
    void undo();
    /// From now on, no job counts as safer than it is now. A walk could otherwise make up for one job's real
    /// loss by another's luck in these samples.
    void forgoGains() { floors_ = risks_; }

    /// The rule for TrialTimes.
    Times place(int cell, int job, int machine, const Times& previousEnd, const Times& free,
                Changeover changeover) const;
    bool same(const Times& first, const Times& second) const;

private:
    double riskOf(int job, const Times& end) const;

    const Setting& setting_;
    SampledShop<float> shop_;
    TrialTimes<Times> times_;
    /// These two are by cell.
    std::vector<Times> factors_;
    std::vector<float> ready_;
    /// These four are by job.
    std::vector<float> latestEnds_;
    std::vector<float> sharpness_;
    std::vector<double> risks_;
    std::vector<double> floors_;
    std::vector<std::pair<int, double>> trialRisks_;
    /// Rounding leaves sums a little apart that should be equal.
    float tolerance_;
    double total_ = 0;
    double trialTotal_ = 0;
};

} // namespace jitflow::goals
