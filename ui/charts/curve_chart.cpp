#include "ui/charts/curve_chart.h"

#include "ui/charts/curve_series.h"

#include <QChartView>
#include <QCoreApplication>
#include <QToolTip>
#include <QVBoxLayout>

namespace jitflow::ui {

QString legendText(const QList<Curve>& curves) {
    const QStringList shapes{"●", "■", "▲", "◆", "⬟"};
    QStringList entries;
    for (const Curve& curve : curves)
        entries << QString("<span style='white-space:nowrap'><span style='color:%1'>%2%3%2</span> %4</span>")
                       .arg(curve.colour.name(), curve.dashed ? "╌" : "━",
                            curve.marker ? shapes[*curve.marker % shapes.size()] : QString(),
                            curve.name.toHtmlEscaped());
    entries.removeDuplicates();
    return "<p align='center' style='margin:0'>" + entries.join(" &nbsp; &nbsp; ") + "</p>";
}

CurveChart::CurveChart(QWidget* parent) : QWidget(parent), view_(new QChartView(new QChart)) {
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setFrameShape(QFrame::NoFrame);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->viewport()->installEventFilter(this);
    view_->viewport()->setMouseTracking(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_);
    setPlot({});
}

void CurveChart::setPlot(CurvePlot plot) {
    plot_ = std::move(plot);
    fillChart(*view_->chart(), plot_, ChartColours::matching(palette()), font());
}

QPoint CurveChart::pointAt(int curve, int index) const {
    const CurvePoint& point = plot_.curves[curve].points[index];
    QChart* chart = view_->chart();
    return view_->mapFromScene(chart->mapToScene(chart->mapToPosition({point.x, point.y})));
}

void CurveChart::render(const CurvePlot& plot, QPainter& painter, const QRectF& target) {
    QGraphicsScene scene;
    auto* chart = new QChart;
    scene.addItem(chart);
    QFont font;
    font.setPixelSize(13);
    fillChart(*chart, plot, ChartColours::light(), font);
    chart->resize(target.size());
    // The legend and the axes lay themselves out through posted events.
    for (int pass = 0; pass < 3; ++pass)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter, target, QRectF({0, 0}, target.size()));
}

std::optional<std::pair<int, int>> CurveChart::pointNear(QPoint position) const {
    std::optional<std::pair<int, int>> nearest;
    int least = 14;
    for (int curve = 0; curve < plot_.curves.size(); ++curve) {
        for (int index = 0; index < plot_.curves[curve].points.size(); ++index) {
            const CurvePoint& point = plot_.curves[curve].points[index];
            if (point.toolTip.isEmpty() || (plot_.logarithmic && point.y <= 0))
                continue;
            if (const int distance = (pointAt(curve, index) - position).manhattanLength(); distance < least) {
                least = distance;
                nearest = {curve, index};
            }
        }
    }
    return nearest;
}

bool CurveChart::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::MouseMove && event->type() != QEvent::MouseButtonRelease)
        return false;
    const auto* mouse = static_cast<QMouseEvent*>(event);
    const auto point = pointNear(mouse->pos());
    if (!point)
        QToolTip::hideText();
    else if (event->type() == QEvent::MouseMove)
        QToolTip::showText(mouse->globalPosition().toPoint(),
                           plot_.curves[point->first].points[point->second].toolTip, this);
    else
        emit pointClicked(point->first, point->second);
    return false;
}

} // namespace jitflow::ui
