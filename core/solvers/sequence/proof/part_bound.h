#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/incumbent.h"

namespace jitflow {

/// A bound for problems too large for one proof: cuts the jobs into parts by due date, and adds up what each
/// part loses on its own. It is tight when windows are short and clashes local, which is where the capacity
/// bound is weak.
void raiseBoundByParts(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing);

} // namespace jitflow
