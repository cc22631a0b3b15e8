#pragma once

#include "core/model/units.h"

#include <algorithm>

/// The one rule for when an operation runs, and its inverse. A `Clock` is a MachineClock, a WorkClock or
/// AlwaysWorking.
namespace jitflow {

/// The clock of a machine without a calendar. With it, the rule compiles to a maximum and a sum.
struct AlwaysWorking {
    static AlwaysWorking working() { return {}; }
    static Time endFor(Time ready, Time length) { return ready + length; }
    static Time startFor(Time end, Time length) { return end - length; }
};

/// Stands for the row of clocks of a shop in which all machines always work.
struct NoCalendars {
    AlwaysWorking operator[](int /*machine*/) const { return {}; }
};

/// Working time that a machine needs before an operation.
struct Changeover {
    Time length = 0;
    /// Otherwise it may be done before the job arrives.
    bool needsJob = false;
};

/// Where the rule puts an operation.
struct Placement {
    /// When it could start, if its machine were working.
    Time ready;
    Time end;
};

/// An operation runs as soon as its job is there, and its machine is free and changed over.
template <typename Clock>
Placement placeOperation(const Clock& clock, Time jobReady, Time machineFree, Time length,
                         Changeover changeover = {}) {
    const Time from = changeover.needsJob ? std::max(jobReady, machineFree) : machineFree;
    const Time ready = std::max(jobReady, clock.working().endFor(from, changeover.length));
    return {ready, clock.endFor(ready, length)};
}

/// How late an operation can be, and so how late its job may arrive and its machine come free.
struct Latest {
    Time start;
    Time jobReady;
    Time machineFree;
};

/// It must be done before its job or its machine is needed again.
template <typename Clock>
Latest latestPlacement(const Clock& clock, Time jobNeeded, Time machineNeeded, Time length,
                       Changeover changeover = {}) {
    const Time start = clock.startFor(std::min(jobNeeded, machineNeeded), length);
    const Time machineFree = clock.working().startFor(start, changeover.length);
    return {start, changeover.needsJob ? machineFree : start, machineFree};
}

} // namespace jitflow
