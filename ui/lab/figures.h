#pragma once

#include "core/experiment/summary.h"
#include "ui/charts/curve_chart.h"

namespace jitflow::ui {

/// What an experiment's figures show.
struct FigureOptions {
    bool penalties = false;
    bool logarithmic = true;
    bool spread = false;
    bool published = false;
    /// Performance profiles take the place of the curves by size.
    bool profile = false;
    /// The two numbers of machines to show; by default 3 and 12, or else the least and the most.
    std::optional<std::pair<int, int>> machines = {};
};

/// One chart of an experiment.
struct Figure {
    Objective objective;
    int machines;
    /// Its first curves are the experiment's algorithms, in order.
    CurvePlot plot;
};

std::pair<int, int> defaultFigureMachines(const ExperimentSettings& settings);

/// Time or penalty against the number of jobs, in the arrangement of the paper's Figures 1a to 1d. There are
/// fewer than four if the experiment has one objective or one number of machines.
QList<Figure> experimentFigures(const ExperimentSummary& summary, const FigureOptions& options,
                                const ChartColours& colours);

/// The legend, and what hollow points, bands and dashed lines mean, as rich text.
QString figureCaption(const ExperimentSummary& summary, const FigureOptions& options,
                      const QList<Figure>& figures);

/// Two by two, as PNG, SVG or PDF. Throws io::OutputError.
void exportFigures(const QString& path, const ExperimentSummary& summary, const FigureOptions& options);

} // namespace jitflow::ui
