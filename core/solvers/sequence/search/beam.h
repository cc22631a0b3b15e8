#pragma once

#include "core/model/random.h"
#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/reduced_problem.h"

namespace jitflow {

/// The width at which beamSearch() takes about so long on a modest processor. It is 0 if even one sequence
/// would take longer.
int beamWidthFor(const ReducedProblem& problem, double seconds);

/// Builds `width` sequences side by side, a job at a time. It keeps those that earn most once their use of
/// the machines is paid for at TimePrices. Unlike a local search, it weighs the whole horizon in every
/// choice.
OnTimeSequence beamSearch(const ReducedProblem& problem, int width, Random& random,
                          const KeepGoing& keepGoing);

} // namespace jitflow
