#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/reduced_problem.h"
#include "core/solvers/sequence/proof/feasibility.h"

namespace jitflow {

/// Whether all musts can be on time together.
struct MustVerdict {
    Answer answer = Answer::Unknown;
    /// The musts in a sequence that keeps them on time, or else some that clash.
    Sequence jobs = {};
};

/// Decides for the musts that the problem holds.
MustVerdict sequenceMusts(const ReducedProblem& problem, const KeepGoing& keepGoing);

/// A sequence of all the request's musts. Throws InputError, which names those that clash, or Cancelled.
OnTimeSequence requireMusts(const SolveRequest& request, const ReducedProblem& problem);

/// The musts in their sequence, with as many of the wanted jobs as fit between them in theirs.
OnTimeSequence mergeWithMusts(const ReducedProblem& problem, const OnTimeSequence& musts,
                              const OnTimeSequence& wanted);

/// For a sequence that misses a must: the frozen jobs, the musts, and those of its on-time jobs that still
/// fit.
Sequence makeRoomForMusts(const SolveRequest& request, const Sequence& sequence);

} // namespace jitflow
