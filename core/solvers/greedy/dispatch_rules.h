#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

Proposal proposeEdd(const SolveRequest& request);
Proposal proposeSpt(const SolveRequest& request);
Proposal proposeWspt(const SolveRequest& request);

} // namespace jitflow
