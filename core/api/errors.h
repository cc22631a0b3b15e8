#pragma once

#include "core/model/input_error.h"

#include <jitflow/jitflow.h>

namespace jitflow::api {

/// The library has no Qt and so no translations, and words the few problems that it can meet itself.
Error errorOf(const InputProblem& problem, const Plan& plan);

} // namespace jitflow::api
