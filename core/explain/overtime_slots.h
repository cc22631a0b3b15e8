#pragma once

#include "core/timing/timetable.h"

namespace jitflow {

/// Extra working time on one machine.
struct OvertimeBlock {
    MachineIndex machine = {};
    Period period = {};

    bool operator==(const OvertimeBlock&) const = default;
};

/// Where a machine could work longer while work is there: right after a shift or right before one, or next to
/// the overtime that it has. No block is longer than `length`, or takes a working day past `mostPerDay`. They
/// come in time order, for the machine's first `mostBreaks` breaks.
std::vector<OvertimeBlock> overtimeSlots(const Timetable& plan, MachineIndex machine, Time length,
                                         Time mostPerDay, int mostBreaks);

} // namespace jitflow
