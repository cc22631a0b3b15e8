#pragma once

#include "core/solvers/goals/scorer.h"

namespace jitflow::goals {

/// Makes random changes to a plan: it moves and swaps jobs, lets a late job take the turn of
/// one that is on time, and on a line gives single operations other places and machines.
class Mover {
public:
    /// `times` are those of `queues` as they were last kept.
    Mover(const Setting& setting, const Goal& goal, TrialQueues& queues, const Scorer& times, Random& random);

    void change();

private:
    int size() const { return setting_.problem.size(); }
    int jobAt(int rank) const { return queues_.plan().order[rank]; }
    int rankNear(int rank);
    int rankFinishingBy(Time time) const;
    Time passing(int job, int stage) const;
    int machineFor(int job, int stage, int wish) const;

    void placeBeside(int job, int stage, int machine, int anchor, bool behind);
    void moveJob(int job, int rank);
    void swapJobs(int job, int other);
    void moveBlock(int job);
    void exchangeFates();
    void sendHome(int job);
    void moveOperation(int job);

    const Setting& setting_;
    TrialQueues& queues_;
    const Scorer& times_;
    Random& random_;
    /// Those at which jobs have places of their own, which for a classic plan is none.
    int stages_;
    bool overtaking_;
    bool parallel_;
    /// By job, its rank in the present plan. Empty unless moves count.
    std::vector<int> homeRanks_;
    /// In this change, a job that moves goes to the machines of its new neighbour.
    bool followsNeighbour_ = false;
};

} // namespace jitflow::goals
