#pragma once

#include "core/solvers/greedy/paper_rules.h"
#include "core/solvers/solver.h"

namespace jitflow {

/// A recorded run of F1 or F2, with a cursor. It keeps one state, and reaches any other by applying or
/// undoing steps.
class Replay {
public:
    Replay(Heuristic heuristic, const SolveRequest& request);

    Heuristic heuristic() const { return heuristic_; }
    /// The result of the whole run.
    const Solution& solution() const { return solution_; }
    const Instance& instance() const { return solution_.schedule->instance(); }
    const std::vector<Step>& steps() const { return steps_; }
    /// The jobs in the order in which they are taken.
    const Sequence& arrivals() const { return arrivals_; }
    /// The index of the first step of the job with this rank in arrivals(); the rank may be one past the
    /// last.
    int firstStepOf(int rank) const { return firstSteps_[rank]; }

    /// How many steps have been taken.
    int cursor() const { return cursor_; }
    void seek(int cursor);
    /// The step taken last.
    std::optional<Step> current() const;

    std::span<const JobIndex> waiting() const { return std::span(arrivals_).subspan(taken_); }
    const Sequence& accepted() const { return accepted_; }
    const Sequence& rejected() const { return rejected_; }
    /// The accepted jobs, and behind them the job that is on trial or has just been rejected.
    Timetable timetable() const;

private:
    void apply(const Step& step);
    void undo(const Step& step);

    Heuristic heuristic_;
    std::vector<Step> steps_;
    Solution solution_;
    Sequence arrivals_;
    std::vector<int> firstSteps_{0};
    int cursor_ = 0;
    int taken_ = 0;
    Sequence accepted_;
    Sequence rejected_;
};

} // namespace jitflow
