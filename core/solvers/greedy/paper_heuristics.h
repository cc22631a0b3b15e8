#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

/// The greedy heuristics of Adamu, Idowu and Budlender; see resources/docs/model.md.
/// If stopped, they reject the jobs that they have not reached.
Proposal proposeF1(const SolveRequest& request);
Proposal proposeF2(const SolveRequest& request);

} // namespace jitflow
