#pragma once

#include "core/solvers/registry.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace jitflow {

/// A schedule, with what its solver knows about it.
struct Solution {
    /// The solver's name, or `givenSequence`.
    std::string algorithm;
    SchedulePtr schedule;
    std::optional<Weight> lowerBound = {};
    std::optional<int> acceptedCount = {};
    double seconds = 0;
    /// Whether the user stopped the solver before it had finished.
    bool stopped = false;

    bool provenOptimal() const { return lowerBound == schedule->penalty(); }
    bool rejected(JobIndex job) const { return acceptedCount && schedule->positionOf(job) >= *acceptedCount; }
    /// What the solver gave up, in the instance's cost scale. The penalty can be lower, as a rejected job may
    /// be on time by luck.
    std::optional<Weight> rejectedWeight() const;
};

/// What a run would return if it ended with this report.
inline Solution solutionSoFar(std::string_view algorithm, const Progress& progress) {
    return {.algorithm = std::string(algorithm),
            .schedule = progress.schedule,
            .lowerBound = progress.lowerBound,
            .seconds = progress.seconds};
}

inline constexpr std::string_view givenSequence = "given";

/// Runs a solver, times what it proposes, and checks the freezes and musts. Throws InputError if the musts
/// cannot all be on time, or the solver cannot honour the plan, and std::invalid_argument under
/// HoldRule::None.
Solution solve(const Solver& solver, const SolveRequest& request);

/// Times given decisions, under any hold rule.
Solution evaluate(InstancePtr instance, Decisions decisions, HoldRule hold, Objective objective);
inline Solution evaluate(InstancePtr instance, Sequence sequence, HoldRule hold, Objective objective) {
    return evaluate(std::move(instance), Decisions{std::move(sequence)}, hold, objective);
}

} // namespace jitflow
