#pragma once

#include "core/solvers/base/solver.h"

/// The anytime solvers; see resources/docs/algorithms.md.
namespace jitflow {

/// Local search only. With `iterations`, one seed and thread count give one result.
Proposal proposeBySearch(const SolveRequest& request);
/// A short search, and then only proof.
Proposal proposeExact(const SolveRequest& request);
/// Search and proof together.
Proposal proposeAuto(const SolveRequest& request);

} // namespace jitflow
