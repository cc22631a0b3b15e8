#pragma once

#include "core/timing/schedule.h"

#include <stop_token>

namespace jitflow {

struct SolveOptions {
    Objective objective = Objective::Weighted;
    /// Release or Last.
    HoldRule hold = HoldRule::Release;

    bool operator==(const SolveOptions&) const = default;
};

struct SolveRequest {
    InstancePtr instance;
    SolveOptions options = {};
    /// A solver that is asked to stop still hands back a whole order: the best that it has.
    std::stop_token stop = {};

    Timing timing() const { return {*instance, options.hold}; }
};

/// What a solver answers. It names no penalty: that comes from timing the order.
struct Proposal {
    Order order;
    std::optional<Weight> lowerBound = {};
    /// For F1 and F2: how many jobs at the head of the order were accepted.
    std::optional<int> acceptedCount = {};
};

struct Solution {
    /// The solver's name, or `givenOrder`.
    std::string algorithm;
    SchedulePtr schedule;
    std::optional<Weight> lowerBound = {};
    std::optional<int> acceptedCount = {};
    double seconds = 0;
    /// Whether the user stopped the solver before it had finished.
    bool stopped = false;

    bool provenOptimal() const { return lowerBound == schedule->penalty(); }
    bool rejected(int position) const { return acceptedCount && position >= *acceptedCount; }
    /// What F1 or F2 gave up. The penalty can be lower, as a rejected job may be on time by luck.
    std::optional<Weight> rejectedWeight() const;
};

inline constexpr std::string_view givenOrder = "given";

struct Solver {
    std::string_view name;
    /// English, with translations under the context "Solver".
    const char* title;
    const char* description;
    Proposal (*propose)(const SolveRequest&);
};

/// Every solver, for menus, commands and experiments alike.
std::span<const Solver> solvers();
const Solver* findSolver(std::string_view name);
const Solver& defaultSolver();

/// Runs a solver and times its order. Throws std::invalid_argument under HoldRule::None.
Solution solve(const Solver& solver, const SolveRequest& request);

/// Times a given order, under any hold rule.
Solution evaluate(InstancePtr instance, Order order, HoldRule hold, Objective objective);

} // namespace jitflow
