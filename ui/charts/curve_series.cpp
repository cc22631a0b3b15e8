#include "ui/charts/curve_series.h"

#include <QAreaSeries>
#include <QChart>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QScatterSeries>
#include <QValueAxis>

#include <cmath>

namespace jitflow::ui {
namespace {

struct Extent {
    double low = std::numeric_limits<double>::infinity();
    double high = 0;

    void add(double value) {
        low = value > 0 ? std::min(low, value) : low;
        high = std::max(high, value);
    }
};

/// With ticks at round numbers.
QAbstractAxis* linearAxis(double low, double top, int mostTicks) {
    const double high = top > low ? 1.04 * (top - low) : 1;
    const double decade = std::pow(10.0, std::floor(std::log10(high / mostTicks)));
    double step = decade;
    for (const int multiple : {2, 5, 10})
        step = high / step > mostTicks ? multiple * decade : step;
    auto* axis = new QValueAxis;
    axis->setRange(low, low + high);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickInterval(step);
    axis->setLabelFormat(high < 1e7 ? "%.7g" : "%.6g");
    return axis;
}

QAbstractAxis* logarithmicAxis(Extent extent) {
    if (extent.high <= 0)
        extent = {1, 1};
    auto* axis = new QLogValueAxis;
    const double decades = std::log10(extent.high / extent.low);
    axis->setBase(decades > 7.5 ? 100 : 10);
    // Room for the markers, and for two ticks at least.
    const double margin = std::pow(10.0, std::max(0.07 * decades, (2.05 - decades) / 2));
    axis->setRange(extent.low / margin, extent.high * margin);
    axis->setLabelFormat("%.6g");
    return axis;
}

class SeriesMaker {
public:
    SeriesMaker(QChart& chart, bool logarithmic, const ChartColours& colours)
        : chart_(chart), logarithmic_(logarithmic), colours_(colours) {}

    void add(const Curve& curve) {
        auto line = std::make_unique<QLineSeries>();
        std::array<QList<QPointF>, 2> solidAndHollow;
        std::array<QList<QPointF>, 2> edges;
        for (const CurvePoint& point : curve.points) {
            if (logarithmic_ && point.y <= 0)
                continue;
            line->append(point.x, point.y);
            solidAndHollow[point.cutOff ? 1 : 0].append({point.x, point.y});
            if (point.range) {
                edges[0].append(
                    {point.x, logarithmic_ && point.range->first <= 0 ? point.y : point.range->first});
                edges[1].append({point.x, point.range->second});
            }
        }
        if (!edges[0].isEmpty())
            addBand(edges, curve.colour);
        line->setName(curve.name.toHtmlEscaped());
        line->setPen(QPen(curve.colour, curve.dashed ? 1.5 : 2, curve.dashed ? Qt::DashLine : Qt::SolidLine));
        attach(line.release(), true);
        for (const bool hollow : {false, true})
            if (curve.marker && !solidAndHollow[hollow].isEmpty())
                addMarkers(curve, solidAndHollow[hollow], hollow);
    }

private:
    void addBand(const std::array<QList<QPointF>, 2>& edges, const QColor& colour) {
        auto* band = new QAreaSeries;
        band->setLowerSeries(new QLineSeries(band));
        band->setUpperSeries(new QLineSeries(band));
        band->lowerSeries()->append(edges[0]);
        band->upperSeries()->append(edges[1]);
        band->setPen(QPen(Qt::transparent));
        band->setBrush(translucent(colour, 0.13));
        attach(band, false);
    }

    void addMarkers(const Curve& curve, const QList<QPointF>& points, bool hollow) {
        constexpr std::array shapes{QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeRectangle,
                                    QScatterSeries::MarkerShapeTriangle,
                                    QScatterSeries::MarkerShapeRotatedRectangle,
                                    QScatterSeries::MarkerShapePentagon};
        auto* markers = new QScatterSeries;
        markers->append(points);
        markers->setMarkerShape(shapes[*curve.marker % shapes.size()]);
        // Circles are larger than the squares drawn over them, so that curves that coincide both show.
        const double size = std::array{11.0, 6.0, 10.0, 9.0, 9.0}[*curve.marker % shapes.size()];
        markers->setMarkerSize((curve.dashed ? 0.65 : 1) * size);
        markers->setPen(QPen(curve.colour, 1.5));
        markers->setBrush(hollow ? colours_.background : curve.colour);
        attach(markers, false);
    }

    void attach(QAbstractSeries* series, bool inLegend) {
        chart_.addSeries(series);
        for (QAbstractAxis* axis : chart_.axes())
            series->attachAxis(axis);
        for (QLegendMarker* marker : chart_.legend()->markers(series))
            marker->setVisible(inLegend);
    }

    QChart& chart_;
    bool logarithmic_;
    const ChartColours& colours_;
};

} // namespace

void fillChart(QChart& chart, const CurvePlot& plot, const ChartColours& colours, const QFont& font) {
    chart.removeAllSeries();
    for (QAbstractAxis* axis : chart.axes()) {
        chart.removeAxis(axis);
        delete axis;
    }
    QFont bold = font;
    bold.setBold(true);
    chart.setTitle(plot.title.toHtmlEscaped());
    chart.setTitleFont(bold);
    chart.setTitleBrush(colours.text);
    chart.setBackgroundBrush(colours.background);
    chart.setBackgroundRoundness(0);
    chart.setLocalizeNumbers(true);
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.setMargins({4, 2, 10, 0});
    chart.legend()->setVisible(plot.legend);
    chart.legend()->setAlignment(Qt::AlignBottom);
    chart.legend()->setContentsMargins(0, 0, 0, 0);
    chart.legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart.legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart.legend()->setFont(font);
    chart.legend()->setLabelColor(colours.text);

    Extent x;
    Extent y;
    for (const Curve& curve : plot.curves) {
        for (const CurvePoint& point : curve.points) {
            x.add(point.x);
            y.add(point.y);
            y.add(point.range ? point.range->first : 0);
            y.add(point.range ? point.range->second : 0);
        }
    }
    const auto addAxis = [&](QAbstractAxis* axis, const QString& title, Qt::Alignment side) {
        axis->setTitleText(title.toHtmlEscaped());
        axis->setTitleFont(font);
        axis->setTitleBrush(colours.mutedText);
        axis->setLabelsFont(font);
        axis->setLabelsColor(colours.mutedText);
        axis->setTruncateLabels(false);
        axis->setGridLineColor(colours.grid);
        axis->setLinePenColor(colours.grid);
        chart.addAxis(axis, side);
    };
    addAxis(linearAxis(plot.leastX, x.high, plot.xTitle.isEmpty() ? 5 : 9), plot.xTitle, Qt::AlignBottom);
    addAxis(plot.logarithmic ? logarithmicAxis(y) : linearAxis(0, y.high, 5), plot.yTitle, Qt::AlignLeft);

    SeriesMaker maker(chart, plot.logarithmic, colours);
    for (const Curve& curve : plot.curves)
        maker.add(curve);
}

} // namespace jitflow::ui
