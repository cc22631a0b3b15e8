#pragma once

#include "ui/charts/curve_chart.h"
#include "ui/document/solver_runner.h"

namespace jitflow::ui {

/// Penalty and lower bound over the time of the latest run. It shows itself only for solvers that have a
/// bound.
class ProgressPlot : public CurveChart {
    Q_OBJECT

public:
    ProgressPlot(Document& document, SolverRunner& runner);

private:
    void add(const Solution& solution);
    void draw();

    QList<CurvePoint> penalties_;
    QList<CurvePoint> bounds_;
};

} // namespace jitflow::ui
