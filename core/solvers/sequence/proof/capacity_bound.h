#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/incumbent.h"

namespace jitflow {

/// A bound for problems of any size: one choice of jobs must fit a grid of intervals on every machine at
/// once. The intervals get prices (a Lagrangian relaxation), and each round of improving them costs O(nm).
void raiseCapacityBound(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing);

/// The same with a small, fixed amount of work.
void raiseCapacityBoundBriefly(const ReducedProblem& problem, Incumbent& incumbent,
                               const KeepGoing& keepGoing);

} // namespace jitflow
