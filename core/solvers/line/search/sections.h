#pragma once

#include "core/model/random.h"
#include "core/solvers/base/portfolio.h"
#include "core/solvers/line/problem/plan.h"

#include <functional>

namespace jitflow::line {

/// Cuts a long plan, which is in one order, into sections at random, and anneals each for a short while
/// between what precedes and what follows it. A step then costs the same however long the plan is. `progress`
/// is asked from every thread. The result may be worse, and may miss a must.
Plan annealSections(const Problem& problem, const Plan& plan, int threads, Random& random,
                    const std::function<double()>& progress, const KeepGoing& keepGoing);

} // namespace jitflow::line
