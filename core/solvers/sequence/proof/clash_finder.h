#pragma once

#include "core/model/random.h"
#include "core/solvers/sequence/proof/feasibility.h"

#include <deque>

namespace jitflow {

/// Finds a sequence in which a set of jobs is on time, or a small part of the set that has none.
class ClashFinder {
public:
    ClashFinder(const ReducedProblem& problem, const KeepGoing& keepGoing, int variant = 0);

    /// Unknown only when told to stop.
    Verdict check(const JobSet& jobs);
    /// After a feasible verdict.
    const OnTimeSequence& witness() const { return known_.back().second; }
    /// A sequence that is known to be on time saves proving its subsets again.
    void remember(const OnTimeSequence& sequence);

private:
    Verdict growByDueDate(const JobSet& jobs, std::int64_t mostNodes, double frontBias);
    OnTimeSequence longestKnownStart(const JobSet& jobs) const;
    bool insertSomewhere(OnTimeSequence& sequence, int job);

    const ReducedProblem& problem_;
    const KeepGoing& keepGoing_;
    FeasibilitySearch search_;
    std::deque<std::pair<JobSet, OnTimeSequence>> known_;
    TimeRows neededAt_;
    int variant_;
    Random random_;
};

} // namespace jitflow
