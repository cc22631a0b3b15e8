#pragma once

#include "core/project/project.h"
#include "tests/support/instances.h"

#include <QByteArray>

#include <functional>
#include <optional>
#include <vector>

namespace jitflow::test {

/// A small instance with stops. Some also have dates and shifts.
InstancePtr withCalendars(const Instance& instance, Random& random);

/// As forAwkwardRequests(), with calendars in most, and musts, freezes and fixed starts in many.
void forSteeredRequests(int count, int mostJobs, const std::function<void(const SolveRequest&)>& check);

/// As forSteeredRequests(), with one calendar for all machines, with no operation of no length, and with
/// both.
void forSimplerCalendars(int count, int mostJobs, const std::function<void(const SolveRequest&)>& check);

/// A job's ends on machines that are free from `freeAt`, found by stepping through time one tick at a time.
void simulateJob(const Instance& instance, JobIndex index, HoldRule hold, std::vector<Time>& freeAt);

/// The least penalty of all sequences that keep the frozen head and the musts, if there is one.
std::optional<Weight> bestOfAllSequences(const SolveRequest& request);

QByteArray toProjectFile(const Project& project);

} // namespace jitflow::test
