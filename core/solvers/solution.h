#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

/// A schedule, with what its solver knows about it.
struct Solution {
    /// The solver's name, or `givenSequence`.
    std::string algorithm;
    SchedulePtr schedule;
    /// Never under Objective::Expected.
    std::optional<Weight> lowerBound = {};
    std::optional<int> acceptedCount = {};
    double seconds = 0;
    /// Whether the user stopped the solver before it had finished.
    bool stopped = false;
    /// Under Objective::Expected, where the schedule's own penalty is the one as planned.
    std::optional<double> expectedPenalty = {};
    /// These three are of the run, and are not saved. Under SecondGoal::Stability, it tells which jobs it has
    /// moved from the former plan.
    SecondGoal then = SecondGoal::None;
    std::optional<JobList> moved = {};
    SchedulePtr former = {};

    bool provenOptimal() const { return lowerBound == schedule->penalty(); }
    bool rejected(JobIndex job) const { return acceptedCount && schedule->positionOf(job) >= *acceptedCount; }
    /// What the solver gave up, in the instance's cost scale. The penalty can be lower, as a rejected job may
    /// be on time by luck.
    std::optional<Weight> rejectedWeight() const;
};

inline constexpr std::string_view givenSequence = "given";

/// For a schedule that no solver has made.
Solution solutionOf(SchedulePtr schedule);
/// What a run would return if it ended with this report.
Solution solutionSoFar(std::string_view algorithm, const Progress& progress);

} // namespace jitflow
