#pragma once

#include "core/explain/explanation.h"

/// Latest start times suggest each remedy, and timing the whole plan again confirms it.
namespace jitflow {

std::optional<Remedy> findMove(const Schedule& schedule, JobIndex job);
std::optional<Remedy> findTrade(const Schedule& schedule, JobIndex job, const std::stop_token& stop);
std::optional<Remedy> findHold(const Schedule& schedule, JobIndex job);
/// The place at which the job ends soonest while no other job turns late.
Remedy findSoonestHarmlessEnd(const Schedule& schedule, JobIndex job);

/// Row k: by when each machine must be free for the jobs from k on, so that none of them turns tardy that is
/// not already tardy in the schedule.
TimeRows latestFreeTimes(const Timetable& schedule, std::span<const JobIndex> jobs);

} // namespace jitflow
