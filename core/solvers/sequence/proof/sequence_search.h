#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/incumbent.h"

namespace jitflow {

/// Beyond this it has not been seen to finish, and its time is better spent on proveByAcceptance().
inline constexpr int mostJobsForSequenceSearch = 45;

/// Depth-first branch and bound over which job comes next. It is strongest when windows are tight and many
/// jobs must be late. It raises the bound only when it is through.
void proveBySequence(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing);

} // namespace jitflow
