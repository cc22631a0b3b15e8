#pragma once

#include "core/explain/replay.h"

namespace jitflow {

/// Where a heuristic loses the best sequence for good.
struct CostlyDecision {
    enum class Verdict {
        Found,
        NoneIsCostly, ///< No sequence is better than the heuristic's.
        TooLarge
    };

    Verdict verdict = Verdict::TooLarge;
    /// The round that it ends. Behind the last round, it is the order in which the rest is run.
    int round = 0;
    /// The best plan that was still open before, and the least penalty that is open after.
    SchedulePtr stillOpen = {};
    Weight penaltyAfter = 0;
};

/// The step after which the best sequence cannot be reached any more, if accepted jobs keep their order and
/// rejected ones stay so. `request` is the one that the replay has recorded. Throws Cancelled.
CostlyDecision findCostlyDecision(Replay replay, const SolveRequest& request);

} // namespace jitflow
