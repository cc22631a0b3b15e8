#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/line/problem/incumbent.h"

#include <optional>

namespace jitflow::line {

/// How long a search may take, which tells it how fast to cool.
struct Allowance {
    double seconds = 0;
    /// For each thread. With them, the clock has no say in the result.
    std::optional<std::int64_t> steps = {};
};

/// The plans that a search starts from, fixed before any thread can change the incumbent.
struct SearchStart {
    explicit SearchStart(const Incumbent& incumbent)
        : best(incumbent.best().value()), inOrder(incumbent.bestInOrder()), bound(incumbent.bound()) {}

    Plan best;
    std::optional<Plan> inOrder;
    Weight bound;
};

/// Whether search() works in sections, and so uses several threads itself.
bool searchesInSections(const Problem& problem);

/// Anneals in ever longer coolings: first in one order, and then on free queues where jobs may overtake.
/// `rank` tells it from other searches. With several threads, `keepGoing` is asked from each.
void search(const Problem& problem, const SearchStart& start, Incumbent& incumbent, Allowance allowance,
            std::uint64_t seed, int rank, int threads, const KeepGoing& keepGoing);

} // namespace jitflow::line
