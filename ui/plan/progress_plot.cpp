#include "ui/plan/progress_plot.h"

#include "core/io/wording/values.h"
#include "ui/common/rich_text.h"

namespace jitflow::ui {

ProgressPlot::ProgressPlot(Document& document, SolverRunner& runner) {
    setAccessibleName(tr("Penalty and bound over time"));
    setMinimumHeight(150);
    hide();
    connect(&runner, &SolverRunner::runStarted, this, [this] {
        penalties_.clear();
        bounds_.clear();
        hide();
    });
    connect(&runner, &SolverRunner::progressed, this, &ProgressPlot::add);
    // After an edit, it would show figures that no longer hold.
    connect(&document, &Document::solutionChanged, this, [this, &document] {
        if (!document.solution().lowerBound)
            hide();
    });
    connect(&document, &Document::planOpened, this, &QWidget::hide);
    onPaletteChange(*this, [this] { draw(); });
}

void ProgressPlot::add(const Solution& solution) {
    const Schedule& schedule = *solution.schedule;
    const auto step = [&](QList<CurvePoint>& points, Weight value) {
        if (!points.isEmpty())
            points.append({solution.seconds, points.back().y});
        points.append({.x = solution.seconds,
                       .y = schedule.penaltyScale().toReal(value),
                       .toolTip = html::paragraph(
                           tr("%1 after %2")
                               .arg(io::penaltyText(schedule, value), io::secondsText(solution.seconds)))});
    };
    step(penalties_, schedule.penalty());
    step(bounds_, *solution.lowerBound);
    draw();
    // A run that is over at once has no progress to show.
    setVisible(penalties_.size() > 1 && solution.seconds > 0.05);
}

void ProgressPlot::draw() {
    const ChartColours colours = ChartColours::matching(palette());
    setPlot({.title = tr("The search, by seconds"),
             .curves = {{tr("Penalty"), colours.tardy, penalties_},
                        {tr("Lower bound"), colours.onTime, bounds_, true}}});
}

} // namespace jitflow::ui
