#pragma once

#include "ui/common/theme.h"

#include <QWidget>

class QChart;
class QChartView;

namespace jitflow::ui {

/// One measured point of a curve.
struct CurvePoint {
    double x = 0;
    double y = 0;
    /// The spread around y, if there is one to show.
    std::optional<std::pair<double, double>> range = {};
    /// Drawn hollow: a time limit has shaped the value.
    bool cutOff = false;
    /// Rich text.
    QString toolTip = {};
};

/// One line of a chart, with its entry in the legend.
struct Curve {
    QString name;
    QColor colour;
    QList<CurvePoint> points = {};
    bool dashed = false;
    /// Chooses the shape of the points; without it there is only the line.
    std::optional<int> marker = {};
};

/// All that one chart shows.
struct CurvePlot {
    QString title = {};
    QString xTitle = {};
    QString yTitle = {};
    bool logarithmic = false;
    QList<Curve> curves = {};
    /// Charts that stand together share one legendText() instead.
    bool legend = true;
    double leastX = 0;
};

/// A legend as rich text, which unlike a chart's own can wrap.
QString legendText(const QList<Curve>& curves);

/// Lines over two number axes. Qt Charts is deprecated from Qt 6.10, so it stays behind this widget.
class CurveChart : public QWidget {
    Q_OBJECT

public:
    explicit CurveChart(QWidget* parent = nullptr);

    const CurvePlot& plot() const { return plot_; }
    void setPlot(CurvePlot plot);
    /// Where a point lies in the widget.
    QPoint pointAt(int curve, int index) const;
    /// Paints the plot on white, for a file.
    static void render(const CurvePlot& plot, QPainter& painter, const QRectF& target);

signals:
    void pointClicked(int curve, int index);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::optional<std::pair<int, int>> pointNear(QPoint position) const;

    QChartView* view_;
    CurvePlot plot_;
};

} // namespace jitflow::ui
