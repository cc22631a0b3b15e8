#pragma once

#include "core/solvers/line/problem/plan.h"

namespace jitflow::line {

/// Puts in the jobs one by one, each where it finishes soonest and no other turns late or later. With
/// `onTimeOnly`, one that would itself be late stays out. So do all after a fixed amount of work.
Plan fillGaps(const Problem& problem, Plan plan, std::span<const int> jobs, bool onTimeOnly);

} // namespace jitflow::line
