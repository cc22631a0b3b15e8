#pragma once

#include "core/solvers/solve.h"

#include <jitflow/jitflow.h>

namespace jitflow::api {

/// Between the installed header's plain values and the core's own. Throws Error or InputError.
InstancePtr instanceOf(const Plan& plan);

/// The machines' names and the jobs' values, which is all that the generator makes.
Plan plainPlanOf(const Instance& instance);

Result resultOf(const Solution& solution);
/// The result's order and queues, as far as they fit the instance, and then any further jobs.
Decisions decisionsOf(const Result& result, const Instance& instance);

} // namespace jitflow::api
