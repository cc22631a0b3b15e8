#pragma once

#include "core/solvers/sequence/problem/reduced_problem.h"

namespace jitflow {

/// A sequence of every job in which those of `onTime` stay so. The other jobs go into gaps where they fit,
/// and the rest follow, those with the most weight for their work first.
Sequence placeLateJobs(const ReducedProblem& problem, const OnTimeSequence& onTime);

/// Moves single jobs while that cuts the weighted tardiness and makes no on-time job late.
/// `effort` is the most operations that it may time.
void cutTardiness(const ReducedProblem& problem, Sequence& sequence, std::int64_t effort,
                  const std::stop_token& stop);

} // namespace jitflow
