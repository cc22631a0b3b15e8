#pragma once

#include "core/solvers/sequence/problem/reduced_problem.h"

namespace jitflow {

/// One job's operation on one machine, with the span that it must lie in for the job to be on time.
struct OperationWindow {
    int job;
    Time length;
    Time earliestStart;
    Time latestEnd;
};

/// For each machine, its operations by rising latest end, on its work clock.
std::vector<std::vector<OperationWindow>> machineWindows(const ReducedProblem& problem);

} // namespace jitflow
