#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

/// Solves the positional model with GLPK. Throws InputError if it
/// is too large.
Proposal proposeByMilp(const SolveRequest& request);

} // namespace jitflow
