#pragma once

#include "app/options/input_options.h"
#include "core/solvers/solve.h"

namespace jitflow::cli {

/// Solves with progress on a terminal. Ctrl-C gives the best schedule so far.
Solution solveWatched(const Solver& solver, SolveRequest request);

/// The plan that a command talks about: --order, or a project's own unless --algorithm is given, or else a
/// solver's.
Solution planInQuestion(const Arguments& arguments, const Scenario& scenario);

} // namespace jitflow::cli
