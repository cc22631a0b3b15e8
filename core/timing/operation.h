#pragma once

#include "core/model/units.h"

#include <optional>

namespace jitflow {

/// What kept an operation from starting sooner. Where several end at once, the first of these counts. A
/// changeover is a cause of its own only at the head of a queue; otherwise it is part of waiting for the
/// machine.
enum class WaitedFor {
    PreviousStage,
    Machine,
    Changeover,
    Nothing,
    FixedStart,
    Release,
    Freeze,
    Hold,
    Now,
    Recorded
};

/// One job's work at one stage, as it is scheduled.
struct Operation {
    JobIndex job = {};
    StageIndex stage = {};
    MachineIndex machine = {};
    /// The working time that it takes, or was planned to take.
    Time length = 0;
    /// When the job comes from the stage before, or may enter the line.
    Time arrival = 0;
    /// When the job before it has left the machine.
    Time machineFree = 0;
    /// The working time that its changeover takes, just before it.
    Time changeover = 0;
    /// When it could start, if the machine were working.
    Time ready = 0;
    /// The time by which a late start puts it off from then.
    Time delay = 0;
    Time start = 0;
    Time end = 0;
    /// With late starts too, it is what holds the operation up when all run as soon as they can.
    WaitedFor waitedFor = WaitedFor::Nothing;
    /// The job before it in the machine's queue.
    std::optional<JobIndex> ahead = {};
};

} // namespace jitflow
