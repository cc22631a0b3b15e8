#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

/// A schedule that keeps the musts and caps, found within `seconds` from one that does not. Throws
/// InputError, which gives the least tardiness that was found, or Cancelled.
SchedulePtr keepCaps(const SolveRequest& request, const Schedule& schedule, double seconds);

} // namespace jitflow
