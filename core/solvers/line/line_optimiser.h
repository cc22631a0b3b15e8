#pragma once

#include "core/solvers/base/solver.h"

#include <vector>

namespace jitflow::line {

/// How the time is spent.
enum class Method { Search, Exact, Auto };

/// The best plan found within `seconds`, with a bound. It is no worse than the plan as it stands, nor than
/// those of `sequences`.
Proposal optimise(const SolveRequest& request, Method method, double seconds,
                  const std::vector<Sequence>& sequences);

} // namespace jitflow::line
