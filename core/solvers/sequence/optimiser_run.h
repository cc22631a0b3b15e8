#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/base/report_pace.h"
#include "core/solvers/sequence/problem/incumbent.h"

namespace jitflow {

/// What the anytime solvers share: the clock, a first schedule, progress reports, and the placing of late
/// jobs.
class OptimiserRun {
public:
    OptimiserRun(const SolveRequest& request, double timeLimit);

    const SolveRequest& request() const { return request_; }
    /// In working time, where that can be had.
    const ReducedProblem& problem() const { return inWorkingTime_ ? *inWorkingTime_ : problem_; }
    Incumbent& incumbent() { return incumbent_; }
    int threads() const { return threadCount(request_.options.threads); }
    double seconds() const { return stopwatch_.seconds(); }
    double secondsLeft() const { return deadline_ - seconds(); }
    bool finished() const;

    /// Offers the plan as it stands and the schedules of F1, F2 and the dispatch rules, so that the result is
    /// never worse than theirs.
    void startFromHeuristics();
    /// Reports progress until the portfolio is done, and ends the run if it stalls.
    void supervise(Portfolio& portfolio);
    void reportProgress();
    Proposal finish();

private:
    const SolveRequest& request_;
    Stopwatch stopwatch_;
    ReducedProblem problem_;
    std::optional<ReducedProblem> inWorkingTime_;
    Incumbent incumbent_;
    double deadline_;
    OnTimeSequence musts_;

    std::optional<Weight> reportedLost_;
    Weight reportedBound_ = 0;
    SchedulePtr reportedSchedule_;
    ReportPace pace_;
    std::atomic<bool> stalled_ = false;
};

} // namespace jitflow
