#pragma once

#include "core/solvers/base/solver.h"
#include "core/solvers/greedy/paper_rules.h"

namespace jitflow {

/// F1 or F2 on a line, with each operation on the machine where it ends soonest. There, dropping a job can
/// delay another, so every candidate is tried by timing the jobs behind it again.
Proposal runOnLine(const SolveRequest& request, Heuristic heuristic);

} // namespace jitflow
