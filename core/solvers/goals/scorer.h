#pragma once

#include "core/solvers/goals/sampled_risk.h"
#include "core/timing/moves.h"

namespace jitflow::goals {

/// A plan's measures, as far as a goal involves them, without those of the frozen jobs.
struct Score : ByMeasure<double> {
    /// Where missed jobs count: the penalty, but with near misses at a part of their cost.
    double gradedPenalty = 0;
};

/// Keeps the score of TrialQueues up to date. The costly measures come second, as most trials fail without
/// them.
class Scorer {
public:
    Scorer(const Setting& setting, const Goal& goal, Random& random);

    /// All but Expected and Moves, which stay as they were.
    const Score& scoreTimes(const TrialQueues& queues);
    const Score& scoreTheRest(const TrialQueues& queues);
    void keep();
    void undo();
    /// As SampledRisk's.
    void forgoGainsInSafety() { risk_->forgoGains(); }

    Time endOf(int cell) const { return times_.now(cell).end; }
    Time finishOf(int job) const { return endOf(setting_.lastCellOf(job)) + setting_.finalWaitOf(job); }

private:
    /// A job's values, side by side for the sake of the cache.
    struct Stakes {
        Time finalWait;
        Time due;
        Time deadline;
        double cost;
        double weight;
    };

    void count(int job, Time end, double sign);
    double largestLateness(bool byDueDates) const;

    const Setting& setting_;
    const Goal& goal_;
    std::vector<Stakes> stakes_;
    TrialTimes<Time> times_;
    std::optional<SampledRisk> risk_;
    std::optional<MoveFinder> moves_;
    Score score_;
    Score trial_;
};

} // namespace jitflow::goals
