#pragma once

#include "core/solvers/solver.h"

#include <QString>

namespace jitflow::ui {

class GanttChart;

/// Writes the plan's chart as PNG, SVG or PDF, on white, under its title and summary. Throws io::OutputError.
/// With `view`, the picture has that chart's time range and selection.
void exportGanttChart(const QString& path, const QString& title, const Solution& solution,
                      const GanttChart* view = nullptr);

} // namespace jitflow::ui
