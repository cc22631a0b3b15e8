#pragma once

#include "core/solvers/solve.h"

namespace jitflow::test {

/// The least penalty, by trying every sequence of on-time jobs.
Weight bruteForcePenalty(const SolveRequest& request);

} // namespace jitflow::test
