#pragma once

#include "core/project/project.h"
#include "core/risk/risk.h"
#include "core/timing/flow.h"

namespace jitflow::ui {

/// What takes too long to work out on every change of a plan, and so follows it.
struct Forecast {
    SchedulePtr schedule;
    Flow flow = {};
    /// As SolveRequest::overdueJobs().
    JobList overdue = {};
    /// Null unless the plan's times vary.
    std::shared_ptr<const Risk> risk = {};
    std::optional<Culprit> culprit = {};
};

/// Whether its times vary, and it is small enough to be sampled after every edit.
bool showsChances(const Scenario& scenario);

/// Throws Cancelled.
Forecast forecastOf(const Scenario& scenario, const std::stop_token& stop = {});

} // namespace jitflow::ui
