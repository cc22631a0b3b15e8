#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/line/problem/problem.h"

namespace jitflow::line {

/// No plan has a smaller Problem::penalty. Each stage is looked at on its own, with its machines pooled.
Weight lowerBound(const Problem& problem, const KeepGoing& keepGoing);

} // namespace jitflow::line
