#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

/// Where missed jobs count, most tardiness comes from those that were due soonest, and no small move gets one
/// of them in. So the optimiser runs once more, with more weight on early due dates. Its plan may have a
/// higher penalty. Null if the weights would pass a limit.
SchedulePtr favourEarlyDueDates(const SolveRequest& request, const Schedule& schedule, double seconds);

} // namespace jitflow
