#pragma once

#include "core/explain/lockstep.h"

namespace jitflow::ui {

class GanttChart;

/// Gives charts of these replays one time axis that stays still from step to step. The result has a longer
/// one.
void prepareStepChart(GanttChart& chart, const Lockstep& lockstep);

/// Shows a replay's moment, or at the end its whole schedule. In a large plan the view follows the job on
/// trial.
void showStep(GanttChart& chart, const Replay& replay, bool finished);

} // namespace jitflow::ui
