#pragma once

#include "core/solvers/base/portfolio.h"
#include "core/solvers/sequence/problem/reduced_problem.h"

namespace jitflow {

/// Later machines must wait while a line fills, and earlier ones while it empties. This asks how little that
/// can cost, for on-time sequences of the jobs that are due first.
struct EndQuestion {
    enum class End { Opening, Closing };

    /// By machine: the price of a step of idle time.
    std::vector<double> rates;
    /// By job, for as many as take part: what it costs to have it among them. At least 0.
    std::vector<double> tolls;
    /// How many jobs make an end.
    int length;
};

/// What an end of a sequence wastes.
struct IdleEnd {
    /// No end costs less. It is infinite if there is none of that length.
    double cost;
    /// By machine: the idle time of the cheapest end that was met.
    std::vector<double> idle;
};

/// Tries ends from the cheapest on, so it has a bound whenever it stops. A closing ends at the last due date.
IdleEnd cheapestEnd(const ReducedProblem& problem, const EndQuestion& question, EndQuestion::End end,
                    int mostNodes, const KeepGoing& keepGoing);

} // namespace jitflow
