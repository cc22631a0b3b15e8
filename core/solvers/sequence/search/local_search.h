#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/incumbent.h"

namespace jitflow {

/// The seed and the effort of one local search.
struct SearchSettings {
    std::uint64_t seed = 1;
    int threads = 1;
    /// Ruin-and-recreate steps for each thread.
    std::optional<std::int64_t> iterations = {};
    /// About how long a beam search may take first, on a problem that is too large to be annealed whole.
    double beamSeconds = 0;
};

/// Improves the incumbent until told to stop. Threads work in rounds and are merged in a fixed order, so the
/// clock decides only when the search ends, never what it does. Every thread asks `keepGoing`.
void runLocalSearch(const ReducedProblem& problem, Incumbent& incumbent, const SearchSettings& settings,
                    const KeepGoing& keepGoing);

} // namespace jitflow
