#pragma once

#include "core/solvers/line/problem/plan.h"

/// The search for second goals and caps; see resources/docs/algorithms.md. It works on the line engine's
/// Problem, but keeps every job in the plan.
namespace jitflow::goals {

using line::OpenJob;
using line::Plan;
using line::Problem;

/// The places of a queue from the first to the last, both included. It may reach past the queue's end.
struct Places {
    int first = std::numeric_limits<int>::max();
    int last = -1;

    void include(int place) { *this = {std::min(first, place), std::max(last, place)}; }
};

/// A plan of all jobs in which changes are tried, and then kept or undone. A job has a cell for each stage.
class TrialQueues {
public:
    /// A classic plan may come without queues.
    TrialQueues(const Problem& problem, Plan plan);

    const Plan& plan() const { return plan_; }
    int cellOf(int job, int stage) const { return job * stages_ + stage; }
    int rankOf(int job) const { return ranks_[job]; }
    int machineOf(int cell) const { return spots_[cell].machine; }
    int placeOf(int cell) const { return spots_[cell].place; }
    /// By machine: the operations that follow another one than before the trial. At first, all of them.
    const std::vector<Places>& changed() const { return changed_; }
    Places changedRanks() const { return changedRanks_; }

    /// In the plan's order alone.
    void setRank(int job, int rank);
    /// Behind so many of the machine's other jobs.
    void relocate(int job, int stage, int machine, int place);
    void keep();
    void undo();

private:
    /// Where an operation stands. For a job's rank, the machine is -1.
    struct Spot {
        int machine = -1;
        int place = 0;
    };
    /// Where something stood before it was moved.
    struct Change {
        int job;
        int stage;
        Spot former;
    };

    void put(int job, int stage, Spot spot);

    int stages_;
    Plan plan_;
    std::vector<int> ranks_;
    std::vector<Spot> spots_;
    std::vector<Places> changed_;
    Places changedRanks_;
    std::vector<Change> changes_;
};

} // namespace jitflow::goals
