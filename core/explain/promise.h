#pragma once

#include "core/timing/schedule.h"

#include <limits>
#include <stop_token>

namespace jitflow {

/// The soonest that a job can end while every other job that is on time stays so.
struct Promise {
    /// With the others in their present sequence.
    SchedulePtr inPlace;
    /// Only if that is sooner: with the others put in a new sequence, and the late ones last.
    SchedulePtr replanned = {};
    /// Whether no sequence at all could do better.
    bool proven = false;
};

/// How long a new sequence is looked for.
struct PromiseEffort {
    double seconds = std::numeric_limits<double>::infinity();
    /// For each date that is tried. Unlike seconds, they give one answer on any computer.
    std::int64_t steps = std::numeric_limits<std::int64_t>::max();
};

/// A date that holds nine times in ten when times vary, and the plan in which it does.
struct SafePromise {
    SchedulePtr plan;
    Time date = 0;
};

/// The sooner of those that the promise's plans give. Throws Cancelled.
SafePromise findSafePromise(const Promise& promise, JobIndex job, const std::stop_token& stop = {});

/// The job's own due date plays no part.
Promise findPromise(const Schedule& schedule, JobIndex job, PromiseEffort effort,
                    const std::stop_token& stop = {});

} // namespace jitflow
