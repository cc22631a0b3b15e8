#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/incumbent.h"
#include "core/solvers/sequence/proof/cover_rows.h"

namespace jitflow {

/// Where searches that run side by side tell each other of clashes and other hard-won rows.
class RowBoard {
public:
    void post(CoverRow row);
    /// Those from number `seen` on; `seen` moves past them.
    std::vector<CoverRow> news(std::size_t& seen) const;

private:
    mutable std::mutex mutex_;
    std::vector<CoverRow> rows_;
};

/// Branch and cut over which jobs to reject, for problems of up to JobSet::capacity jobs. A choice must fit
/// every interval of every machine, and the IdleRows; one that does is given a sequence, or else yields a
/// clash that later choices must avoid. The bound rises step by step. Searches of different variants take
/// different paths.
void proveByAcceptance(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing,
                       RowBoard& board, int variant = 0);

} // namespace jitflow
