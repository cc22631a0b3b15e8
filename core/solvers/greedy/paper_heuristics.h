#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

/// The greedy heuristics of Adamu, Idowu and Budlender; see resources/docs/model.md.
/// If stopped, they reject the jobs that they have not reached.
Proposal proposeF1(const SolveRequest& request);
Proposal proposeF2(const SolveRequest& request);

/// On a line, these two time the jobs again for every removal that they try. So the optimisers start from
/// them only up to this size.
inline constexpr int mostJobsForPaperOnLines = 100;

} // namespace jitflow
