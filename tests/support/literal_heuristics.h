#pragma once

#include "core/solvers/solve.h"

/// Slow, word-for-word versions of the model, which share no logic with the product.
namespace jitflow::test {

/// The end of each operation: a row per job of the sequence.
std::vector<std::vector<Time>> literalEnds(const Instance& instance, const Sequence& sequence, HoldRule hold);

/// `version` is 1 or 2.
Proposal literalHeuristic(int version, const SolveRequest& request);

} // namespace jitflow::test
