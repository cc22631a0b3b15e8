#pragma once

#include "core/solvers/registry.h"
#include "core/solvers/solution.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace jitflow {

/// Runs a solver, times what it proposes, checks the freezes, musts and caps, and goes on to the second goal.
/// Throws InputError if the musts or caps cannot be kept, or the solver cannot honour the plan, and
/// std::invalid_argument under HoldRule::None.
Solution solve(const Solver& solver, SolveRequest request);

/// Times given decisions, under any hold rule.
Solution evaluate(InstancePtr instance, Decisions decisions, HoldRule hold, Objective objective);
inline Solution evaluate(InstancePtr instance, Sequence sequence, HoldRule hold, Objective objective) {
    return evaluate(std::move(instance), Decisions{std::move(sequence)}, hold, objective);
}

} // namespace jitflow
