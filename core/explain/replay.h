#pragma once

#include "core/solvers/solve.h"

#include <optional>
#include <vector>

namespace jitflow {

/// A recorded run of a solver that reports its steps, with a cursor. It keeps one state, and reaches any
/// other by applying or undoing steps.
///
/// The steps fall into rounds: any number of tries, and then one step that changes something.
class Replay {
public:
    /// Throws Cancelled if the request is stopped.
    Replay(const Solver& solver, const SolveRequest& request);

    const Pseudocode& pseudocode() const { return pseudocode_; }
    /// The result of the whole run.
    const Solution& solution() const { return solution_; }
    const Instance& instance() const { return solution_.schedule->instance(); }
    const std::vector<Step>& steps() const { return steps_; }

    int roundCount() const { return static_cast<int>(firstSteps_.size()) - 1; }
    /// The index of a round's first step. A round after the last begins at the end of the steps.
    int firstStepOf(int round) const;
    const Step& lastStepOf(int round) const { return steps_[firstStepOf(round + 1) - 1]; }

    /// How many steps have been taken.
    int cursor() const { return cursor_; }
    void seek(int cursor);
    /// The step taken last, and the steps of its round up to it.
    std::optional<Step> current() const;
    std::span<const Step> currentRound() const;

    /// As they are first taken up, without the job that is being tried.
    JobList waiting() const;
    const Sequence& accepted() const { return accepted_; }
    const JobList& rejected() const { return rejected_; }
    /// The job that is shown in the sequence without being part of it: it is being tried, or has just been
    /// rejected.
    std::optional<JobIndex> onTrial() const;
    /// The accepted jobs, and the one on trial.
    Timetable timetable() const;

private:
    /// Where a step found a job, so that undoing it can put the job back. A job that waited has no index.
    struct Origin {
        JobIndex job;
        bool rejected = false;
        std::optional<int> index = {};
    };

    Origin takeOut(JobIndex job);
    void apply(const Step& step);
    void undo(const Step& step);

    Pseudocode pseudocode_;
    std::vector<Step> steps_;
    Solution solution_;
    /// Of the frozen jobs.
    Queues keptQueues_;
    JobList arrivals_;
    std::vector<int> firstSteps_{0};

    int cursor_ = 0;
    Sequence accepted_;
    JobList rejected_;
    std::vector<Origin> origins_;
};

} // namespace jitflow
