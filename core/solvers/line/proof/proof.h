#pragma once

#include "core/solvers/line/problem/incumbent.h"
#include "core/solvers/line/proof/demand.h"

namespace jitflow::line {

/// Whether prove() takes the problem on.
bool isSmallEnoughToProve(const Problem& problem);

/// Branch and bound. It offers better plans, and when it has finished, raises the bound to the penalty.
void prove(const Problem& problem, Incumbent& incumbent, const KeepGoing& keepGoing);

/// Whether these jobs can all be on time, which for a must means by its deadline. The plan may hold others
/// too.
Finding findOnTime(const Problem& problem, std::span<const int> jobs, const KeepGoing& keepGoing);

} // namespace jitflow::line
