#pragma once

#include "core/solvers/solution.h"

namespace jitflow {

/// Plans by rising penalty and falling largest tardiness. Each has that tardiness as its instance's cap.
using Tradeoff = std::vector<Solution>;

/// The time that is taken unless the request has a limit.
inline constexpr double defaultTradeoffSeconds = 10;

/// What it costs to let no job be very late. The plan's own cap is set aside. `onPoint` is called with the
/// curve so far, on the caller's thread. Throws as solve() does.
Tradeoff findTradeoff(const SolveRequest& request, const std::function<void(const Tradeoff&)>& onPoint = {});

} // namespace jitflow
