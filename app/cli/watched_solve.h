#pragma once

#include "core/solvers/solver.h"

namespace jitflow::cli {

/// Solves with progress on a terminal. Ctrl-C gives the best schedule so far.
Solution solveWatched(const Solver& solver, SolveRequest request);

} // namespace jitflow::cli
