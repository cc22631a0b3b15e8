#include "ui/charts/load_chart.h"

#include "ui/charts/curve_series.h"

#include <QBarSet>
#include <QCategoryAxis>
#include <QChartView>
#include <QStackedBarSeries>
#include <QToolTip>
#include <QVBoxLayout>

namespace jitflow::ui {

LoadChart::LoadChart(QWidget* parent) : QWidget(parent), view_(new QChartView(new QChart)) {
    view_->setFrameShape(QFrame::NoFrame);
    view_->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_);
    setMinimumSize(QSize(20, 12) * fontMetrics().height());
    onPaletteChange(*this, [this] { setPlot(plot_); });
}

void LoadChart::setPlot(Plot plot) {
    plot_ = std::move(plot);
    setAccessibleName(plot_.title);
    const ChartColours colours = ChartColours::matching(palette());
    const auto count = static_cast<int>(plot_.periods.size());
    Curve line{.name = {}, .colour = colours.text};
    // It is not seen, but makes the axis reach over the bars.
    Curve tops{.name = {}, .colour = Qt::transparent};
    for (int period = 0; period < count; ++period) {
        line.points << CurvePoint{period - 0.5, plot_.available[period]}
                    << CurvePoint{period + 0.5, plot_.available[period]};
        tops.points << CurvePoint{1.0 * period, plot_.needed[period]};
    }
    QChart& chart = *view_->chart();
    fillChart(chart, {.title = plot_.title, .curves = {line, tops}, .legend = false}, colours, font());

    auto* periods = new QCategoryAxis;
    periods->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    periods->setStartValue(-1);
    periods->setLabelsFont(font());
    periods->setLabelsColor(colours.mutedText);
    periods->setTruncateLabels(false);
    periods->setLinePenColor(colours.grid);
    periods->setGridLineVisible(false);
    for (int period = 0; period<count; period += count> 14 ? 7 * (1 + count / 36) : 1 + count / 6)
        periods->append(plot_.periods[period].toHtmlEscaped(), period);
    QAbstractAxis* numbers = chart.axes(Qt::Horizontal).front();
    chart.removeAxis(numbers);
    delete numbers;
    chart.addAxis(periods, Qt::AlignBottom);
    addBars(blend(colours.onTime, colours.background, 0.35), colours.tardy);
    for (QAbstractSeries* series : chart.series())
        series->attachAxis(periods);
    periods->setRange(-0.5, count - 0.5);
}

void LoadChart::addBars(const QColor& within, const QColor& beyond) {
    auto* series = new QStackedBarSeries;
    for (const bool excess : {false, true}) {
        auto* set = new QBarSet({});
        set->setColor(excess ? beyond : within);
        set->setBorderColor(Qt::transparent);
        for (qsizetype period = 0; period < plot_.needed.size(); ++period)
            *set << (excess ? std::max(0.0, plot_.needed[period] - plot_.available[period])
                            : std::min(plot_.needed[period], plot_.available[period]));
        series->append(set);
    }
    series->setBarWidth(0.8);
    connect(series, &QAbstractBarSeries::hovered, this, [this](bool entered, int period) {
        QToolTip::showText(QCursor::pos(), entered ? plot_.toolTips.value(period) : QString(), this);
    });
    QChart& chart = *view_->chart();
    auto* values = static_cast<QValueAxis*>(chart.axes(Qt::Vertical).front());
    const double top = values->max();
    chart.addSeries(series);
    series->attachAxis(values);
    values->setRange(0, top);
}

} // namespace jitflow::ui
