#pragma once

#include "core/project/progress_edits.h"

namespace jitflow {

/// The orders of a new export, on the plan's own shop and start.
struct Orders {
    InstancePtr instance;
    /// Which values the export has. The plan keeps its own for the others.
    std::vector<Time Job::*> given = {};
    bool hasFamilies = false;
};

/// What is taken into a plan in one step.
struct Update {
    std::optional<Orders> orders = {};
    /// The export is only a part, so the plan's other orders stay.
    bool keepMissing = false;
    /// Reads the progress, against the plan with its new orders.
    std::function<std::vector<Report>(const Schedule&)> readProgress = {};
    /// In millionths.
    std::optional<Time> now = {};
    /// In place of reports: all went as planned until now.
    bool asPlanned = false;
};

/// An updated plan, and what has become of its orders, by name.
struct UpdatedPlan {
    SchedulePtr before;
    /// With the new and changed orders, but before any has left.
    SchedulePtr withOrders = {};
    /// Null if the update changes nothing.
    SchedulePtr after = {};
    std::vector<std::string> added = {};
    std::vector<std::string> gone = {};
    /// The export lacks them, but they have begun, so they stay.
    std::vector<std::string> begun = {};
    std::vector<Delivery> delivered = {};
    int reports = 0;
    /// As recordProgress() returns it.
    int assumed = 0;
};

/// The plan keeps its calendars, musts, notes and sequence. New orders go last. Throws InputError.
UpdatedPlan updatePlan(const SchedulePtr& plan, const Update& update);

} // namespace jitflow
