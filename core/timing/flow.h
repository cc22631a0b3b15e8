#pragma once

#include "core/timing/timetable.h"

namespace jitflow {

/// How much work lies about in the line.
struct Flow {
    /// A job's mean working time between its operations, in the user's units. A stage's own wait is no part
    /// of it.
    double meanWaiting = 0;
    /// The mean number of jobs that have begun and are not finished, from the first start to the last finish.
    double workInProgress = 0;
};

Flow flowOf(const Timetable& timetable);

} // namespace jitflow
