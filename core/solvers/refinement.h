#pragma once

#include "core/solvers/base/stopwatch.h"
#include "core/solvers/goals/pursuit.h"
#include "core/solvers/solution.h"

namespace jitflow {

/// The one that is asked for, or else the solver's own: robust for a plan with dates, and else tardiness.
SecondGoal secondGoalOf(const Solver& solver, const SolveOptions& options, const Instance& instance);

/// All that follows a solver's proposal: the caps, the objective `expected`, the second goal, and keeping the
/// present plan unless the new one is really better.
class Refinement {
public:
    /// The solver and the request must outlive it. Its clock starts here.
    Refinement(const Solver& solver, const SolveRequest& request);

    /// For the solver. It leaves time for the rest, and reports no plan that breaks a cap.
    SolveRequest firstRequest() const;
    /// Throws as keepCaps() does.
    void refine(Solution& solution);

private:
    double secondsLeft() const { return request_.options.effectiveTimeLimit() - stopwatch_.seconds(); }
    bool boundHolds() const;
    bool admissible(const Schedule& schedule) const;
    void report() const;
    void pursue(const goals::Goal& goal, double share, const SchedulePtr& otherStart = {});
    void meetCaps();
    void proveUnderCaps();
    void pursueSecondGoal();
    SchedulePtr otherStartFor(const goals::Goal& goal) const;
    bool reallyBetter(const Schedule& schedule) const;

    const Solver& solver_;
    const SolveRequest& request_;
    Stopwatch stopwatch_;
    SecondGoal then_;
    /// The objective's measure, and then those of the second goal that can make a difference.
    std::vector<goals::Measure> measures_;
    SchedulePtr present_;
    std::optional<goals::Pursuit> pursuit_;
    SchedulePtr best_;
    std::optional<Weight> bound_;
};

/// Whether the schedule begins with these jobs, in the sequence and on each machine.
bool beginsWith(const Schedule& schedule, const Decisions& kept);

} // namespace jitflow
