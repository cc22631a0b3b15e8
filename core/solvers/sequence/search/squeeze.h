#pragma once

#include "core/model/random.h"
#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/reduced_problem.h"

namespace jitflow {

/// Forces a job into the sequence, and then works the greatest lateness down by iterated greedy. It finds the
/// sequences that only just fit, which annealing cannot steer towards while the job stays out. Changes the
/// sequence only on success.
bool squeezeIn(const ReducedProblem& problem, OnTimeSequence& sequence, int job, std::int64_t iterations,
               Random& random, const KeepGoing& keepGoing);

} // namespace jitflow
