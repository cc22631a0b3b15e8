#pragma once

#include "core/model/random.h"
#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/reduced_problem.h"

namespace jitflow {

/// A run of consecutive on-time jobs, with the room that those before and after it leave.
struct Stretch {
    OnTimeSequence placed;
    /// Late jobs that may join it.
    std::vector<int> spare;
    std::vector<Time> freeAt;
    std::vector<Time> neededAt;
};

inline Stretch wholeStretch(const ReducedProblem& problem, OnTimeSequence placed, std::vector<int> spare) {
    return {std::move(placed),
            std::move(spare),
            {problem.freeAtStart().begin(), problem.freeAtStart().end()},
            std::vector<Time>(problem.machines(), endOfTime)};
}

/// How long one run of simulated annealing takes, and how its temperature falls.
struct Cooling {
    std::int64_t iterations = 0;
    /// In mean job costs.
    double startTemperature = 0;
    double endTemperature = 0;
    /// Whether other jobs follow the stretch, so that time left over at its end is worth some cost.
    bool followed = false;
};

/// Ruin and recreate under simulated annealing. It leaves the best state that it met in `stretch`.
void anneal(const ReducedProblem& problem, Stretch& stretch, const Cooling& cooling, Random& random,
            const KeepGoing& keepGoing);

} // namespace jitflow
