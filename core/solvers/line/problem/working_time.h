#pragma once

#include "core/solvers/line/problem/problem.h"

namespace jitflow::line {

/// Where only missed jobs count and all machines share a calendar: the same problem without it, with its
/// dates in working time. Every plan has the same penalty in both. Any other problem comes back as it is.
Problem inWorkingTimeIfPossible(Problem problem, const Instance& instance);

} // namespace jitflow::line
