#pragma once

#include "core/explain/explanation.h"

/// Latest start times suggest each remedy, and timing the whole plan again confirms it.
namespace jitflow {

std::optional<Remedy> findMove(const Schedule& schedule, JobIndex job);
std::optional<Remedy> findTrade(const Schedule& schedule, JobIndex job, const std::stop_token& stop);
std::optional<Remedy> findHold(const Schedule& schedule, JobIndex job);
/// The place at which the job ends soonest while no other job turns late.
Remedy findSoonestHarmlessEnd(const Schedule& schedule, JobIndex job);

/// For an on-time job. None if no due date limits it.
std::optional<Slip> findSlip(const Schedule& schedule, JobIndex job);

} // namespace jitflow
