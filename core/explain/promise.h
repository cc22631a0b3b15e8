#pragma once

#include "core/timing/schedule.h"

#include <stop_token>

namespace jitflow {

/// The soonest that a job can end while every other job that is on time stays so.
struct Promise {
    /// With the others in their present order.
    SchedulePtr inPlace;
    /// Only if that is sooner: with the others put in a new order, and the late ones last.
    SchedulePtr replanned = {};
    /// Whether no order at all could do better.
    bool proven = false;
};

/// The job's own due date plays no part. `seconds` limits the search for a new order.
Promise findPromise(const Schedule& schedule, JobIndex job, double seconds, const std::stop_token& stop = {});

} // namespace jitflow
