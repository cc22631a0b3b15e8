#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/incumbent.h"
#include "core/solvers/sequence/proof/job_set.h"

namespace jitflow {

/// Where searches that run side by side tell each other of clashes.
class ClashBoard {
public:
    void post(const JobSet& clash);
    /// Those from number `seen` on; `seen` moves past them.
    std::vector<JobSet> news(std::size_t& seen) const;

private:
    mutable std::mutex mutex_;
    std::vector<JobSet> clashes_;
};

/// Branch and cut over which jobs to reject, for problems of up to JobSet::capacity jobs. A choice must fit
/// every interval of every machine; one that does is given a sequence, or else yields a clash that later
/// choices must avoid. The bound rises step by step. Searches of different variants take different paths.
void proveByAcceptance(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing,
                       ClashBoard& board, int variant = 0);

} // namespace jitflow
