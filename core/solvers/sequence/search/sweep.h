#pragma once

#include "core/solvers/sequence/search/annealing.h"

namespace jitflow {

/// Iterations of annealing: for each stretch, and for a thread's whole sweep.
struct SweepEffort {
    std::int64_t perStretch = 0;
    std::int64_t mostPerThread = 0;
};

/// Anneals a long sequence a short stretch at a time, from front to back, so that no move re-times more than
/// that stretch. There is a thread for each of `randoms`. Returns the iterations of the busiest one.
std::int64_t sweep(const ReducedProblem& problem, OnTimeSequence& sequence, SweepEffort effort,
                   std::vector<Random>& randoms, const KeepGoing& keepGoing);

/// By rising due date.
std::vector<int> jobsOutside(const ReducedProblem& problem, const OnTimeSequence& sequence);

} // namespace jitflow
