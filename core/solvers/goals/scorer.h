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

    /// For a line only. It may count working time.
    Time endOf(int cell) const { return times_.endOf(cell); }
    Time finishOf(int job) const { return finishes_[job]; }

private:
    /// A job's values, side by side for the sake of the cache.
    struct Stakes {
        Time finalWait;
        Time due;
        Time workByDue;
        /// From this finish on, it is no near miss, and only its tardiness changes.
        Time farFrom;
        Time deadline;
        double cost;
        double weight;
    };

    template <typename Clocks>
    void retime(const TrialQueues& queues, const Clocks& clocks);
    Time moment(Time time) const { return sharedClock_ ? sharedClock_->workBy(time) : time; }
    Time farFrom(int job, Time due) const;
    void recount(int job, Time former, Time finish);
    void count(int job, Time finish, double sign);
    double largestLateness(bool byDueDates) const;

    const Setting& setting_;
    const Goal& goal_;
    /// Set if all machines follow it. Operations are then timed in working time, which needs no clocks.
    const WorkClock* sharedClock_;
    /// By cell.
    std::vector<Time> ready_;
    /// These two are by job.
    std::vector<Stakes> stakes_;
    std::vector<Time> finishes_;
    std::vector<std::pair<int, Time>> formerFinishes_;
    TrialTimes<Time> times_;
    std::optional<SampledRisk> risk_;
    std::optional<MoveFinder> moves_;
    Score score_;
    Score trial_;
};

} // namespace jitflow::goals
