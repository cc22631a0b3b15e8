#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/incumbent.h"

namespace jitflow {

/// Offers sequences near due-date sequence. Jobs are chosen as if the shop were one machine, and then
/// dispatched so that machines wait little. The speed of that one machine is found by trial.
void buildStartingSequence(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing);

/// Only the first of those trials.
void buildFirstSequence(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing);

} // namespace jitflow
