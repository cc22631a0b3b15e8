#pragma once

#include "ui/gantt/gantt_scene.h"

#include <QVarLengthArray>

#include <utility>

namespace jitflow::ui {

/// Pixels from left to right.
using PixelSpans = QVarLengthArray<std::pair<double, double>, 4>;

/// Where in view an operation runs. Pauses too short to see are passed over.
PixelSpans workSpans(const Timetable& timetable, JobIndex job, MachineIndex machine, const TimeMap& map);

/// The same for a changeover, which never runs unattended.
PixelSpans changeoverSpans(const Instance& instance, MachineIndex machine, Period period, const TimeMap& map);

/// Where in view the machine has no working time.
PixelSpans idleSpans(const Instance& instance, MachineIndex machine, const TimeMap& map);

} // namespace jitflow::ui
