#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/line/problem/incumbent.h"

namespace jitflow::line {

/// Offers the plans of many job lists: by date, in batches of families, and without the jobs that earn least.
/// It makes the first even if it is told to stop.
void offerStartingPlans(const Problem& problem, Incumbent& incumbent, const KeepGoing& keepGoing);

} // namespace jitflow::line
