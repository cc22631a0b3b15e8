#pragma once

#include "core/timing/timetable.h"

#include <QString>

namespace jitflow::ui {

/// Some jobs of a machine's queue, as an HTML table for the people who run it.
QString dispatchTable(const Timetable& plan, MachineIndex machine, std::span<const JobIndex> jobs);

/// As HTML, a page for each machine and each day on which it has work left, day by day. Without dates, there
/// is a page for each machine.
QString dispatchPages(const Timetable& plan);

} // namespace jitflow::ui
