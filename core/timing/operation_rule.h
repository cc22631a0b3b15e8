#pragma once

#include "core/model/units.h"

#include <algorithm>

/// The one rule for when an operation runs, and its inverse. A `Clock` is a WorkClock or AlwaysWorking.
namespace jitflow {

/// The clock of a machine without a calendar. With it, the rule compiles to a maximum and a sum.
struct AlwaysWorking {
    static Time workBy(Time time) { return time; }
    static Time endFor(Time ready, Time length) { return ready + length; }
    static Time startFor(Time end, Time length) { return end - length; }
};

/// Stands for the row of clocks of a shop in which all machines always work.
struct NoCalendars {
    AlwaysWorking operator[](int /*machine*/) const { return {}; }
};

/// Where the rule puts an operation.
struct Placement {
    /// When it could start, if its machine were working.
    Time ready;
    Time end;
};

/// An operation runs as soon as both its job and its machine are there.
template <typename Clock>
Placement placeOperation(const Clock& clock, Time jobReady, Time machineFree, Time length) {
    const Time ready = std::max(jobReady, machineFree);
    return {ready, clock.endFor(ready, length)};
}

/// The latest start from which an operation is done before its job or its machine is needed again.
template <typename Clock>
Time latestStart(const Clock& clock, Time jobNeeded, Time machineNeeded, Time length) {
    return clock.startFor(std::min(jobNeeded, machineNeeded), length);
}

} // namespace jitflow
