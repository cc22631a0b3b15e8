#pragma once

#include "core/solvers/line/line_optimiser.h"

namespace jitflow {

/// Hands the request to the engine that suits it: the one for sequences if the plan is classic and missed
/// jobs count, and else the one for lines.
Proposal proposeAnytime(line::Method method, const SolveRequest& request);

} // namespace jitflow
