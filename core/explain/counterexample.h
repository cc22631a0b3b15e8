#pragma once

#include "core/solvers/solution.h"

namespace jitflow {

/// A search for a small classic plan on which one algorithm does worse than another.
struct CounterexampleRequest {
    const Solver* loser = nullptr;
    const Solver* winner = nullptr;
    /// The objective, the hold rule, the seed, and the time limit of the whole search.
    SolveOptions options = {};
    int machines = 2;
    bool earliestDates = true;
    /// If set, it seeks the worst ratio of the penalties with so many jobs, and not the fewest jobs.
    std::optional<int> worstWithJobs = {};
    std::stop_token stop = {};

    static constexpr int mostJobs = 50;
    static constexpr int mostMachines = 20;
};

/// The two plans, of one instance.
struct Counterexample {
    Solution loser;
    Solution winner;
    /// False if the time ran out while it could still be made smaller.
    bool shrunk = false;
};

/// What a search has found, among how many instances.
struct CounterexampleSearch {
    std::optional<Counterexample> found;
    std::int64_t tried = 0;
};

/// Tries random instances of whole numbers, and shrinks those that tell the two apart. Each job could be on
/// time if it were alone. Throws what the solvers throw.
CounterexampleSearch findCounterexample(const CounterexampleRequest& request);

} // namespace jitflow
