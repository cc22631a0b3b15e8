#pragma once

#include "core/solvers/solve.h"

#include <jitflow/jitflow.h>

namespace jitflow::api {

/// Between the installed header's plain values and the core's own. Throws Error or InputError.
InstancePtr instanceOf(const Plan& plan);

/// The machines' names and the jobs' values, which is all that the generator makes.
Plan plainPlanOf(const Instance& instance);

Result resultOf(const Solution& solution);

} // namespace jitflow::api
