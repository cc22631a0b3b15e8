#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

/// Rules that sort the jobs once.
enum class DispatchRule { Edd, Spt, Wspt };

Proposal proposeByRule(DispatchRule rule, const SolveRequest& request);
Pseudocode pseudocodeOfRule(DispatchRule rule);

} // namespace jitflow
