#pragma once

#include "core/solvers/line/proof/demand.h"

#include <optional>

namespace jitflow::line {

/// Whether all musts can be on time together.
struct MustFinding {
    Finding finding = {};
    /// For No: some musts that clash.
    std::vector<int> clash = {};
};

/// Searches for a plan and tries to refute one, by turns. `hint` is a plan to start from.
MustFinding decideMusts(const Problem& problem, const Plan& hint, const KeepGoing& keepGoing);

/// Throws InputError if a frozen job misses its must.
void requireFrozenMusts(const SolveRequest& request);

/// A plan that keeps the problem's musts. Throws InputError, which names those that clash, or Cancelled.
Plan requireMusts(const SolveRequest& request, const Problem& problem, const Plan& hint);

/// For a schedule that misses a must: the musts, and those of its on-time jobs that still fit.
Proposal makeRoomForMusts(const SolveRequest& request, const Schedule& schedule);

} // namespace jitflow::line
