#pragma once

#include "core/solvers/goals/setting.h"

namespace jitflow::goals {

/// One cooling.
struct Leg {
    /// It sets the limits of the goal's kept measures.
    const Plan& reference;
    const Plan& start;
    /// Once within the limits, it never leaves them. Otherwise it may, at a price.
    bool strict = true;
    std::uint64_t seed = 0;
    /// Called now and then with the steps so far. From 0, hot, to 1, at which the walk ends.
    std::function<double(std::int64_t)> progress;
};

/// Simulated annealing. It returns the best plan within the limits, unless it has met none that beats the
/// reference.
std::optional<Plan> walk(const Setting& setting, const Goal& goal, const Leg& leg);

} // namespace jitflow::goals
