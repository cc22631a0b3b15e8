#pragma once

#include "core/solvers/solver.h"

namespace jitflow {

Proposal proposeEdd(const SolveRequest& request);
Proposal proposeSpt(const SolveRequest& request);
Proposal proposeWspt(const SolveRequest& request);

} // namespace jitflow
