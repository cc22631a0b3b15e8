#pragma once

#include "core/solvers/goals/trial_queues.h"

namespace jitflow::goals {

/// What timing needs to know of an operation, whichever machine it is on.
struct Task {
    int job = 0;
    /// The cells of the job's operations before and after it, or -1.
    int previous = -1;
    int next = -1;
    Family family = noFamily;
    /// That of the stage before.
    Time wait = 0;
    /// The job's own limit on its start.
    Time ready = 0;
};

/// By cell.
std::vector<Task> tasksOf(const Problem& problem);

} // namespace jitflow::goals
