#pragma once

#include "core/explain/explanation.h"

/// As in remedies.h, for lines: a job may change its machines, and its place in each queue.
namespace jitflow::line {

/// The job where it finishes soonest while no other turns late. Null if that is no sooner than now.
SchedulePtr findSooner(const Schedule& schedule, JobIndex job);

/// With the late jobs last, and the cheapest jobs found that let this one be on time. Null if there are none.
SchedulePtr findTrade(const Schedule& schedule, JobIndex job, const std::stop_token& stop);

std::optional<Slip> findSlip(const Schedule& schedule, JobIndex job);

} // namespace jitflow::line
