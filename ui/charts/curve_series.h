#pragma once

#include "ui/charts/curve_chart.h"

namespace jitflow::ui {

/// Replaces a Qt chart's series and axes with those of the plot.
void fillChart(QChart& chart, const CurvePlot& plot, const ChartColours& colours, const QFont& font);

} // namespace jitflow::ui
