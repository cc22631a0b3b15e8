#pragma once

#include "ui/gantt/gantt_scene.h"

#include <qcustomplot.h>

namespace jitflow::ui {

/// What lies under a point of the chart.
struct GanttHit {
    JobIndex job = {};
    /// Set on a machine's lane.
    std::optional<MachineIndex> machine = {};
};

/// A block of lanes with names on their left: one plottable that draws only what is in view.
class Lanes : public QCPAbstractPlottable {
public:
    Lanes(QCPAxisRect* area, const GanttScene& scene);

    virtual std::optional<GanttHit> hitAt(QPointF point) const = 0;
    const GanttScene& scene() const { return scene_; }
    TimeMap timeMap() const;
    QRectF area() const { return keyAxis()->axisRect()->rect(); }

    double selectTest(const QPointF& /*point*/, bool /*onlySelectable*/,
                      QVariant* /*details*/) const override {
        return -1;
    }
    QCPRange getKeyRange(bool& found, QCP::SignDomain /*domain*/) const override;
    QCPRange getValueRange(bool& found, QCP::SignDomain /*domain*/, const QCPRange& /*keys*/) const override;

protected:
    virtual void drawNames(QPainter& painter) const = 0;
    virtual void drawLanes(QPainter& painter) const = 0;

    /// The margin beside the lane that runs from `top` for `height`.
    QRectF nameBox(double top, double height) const;
    void drawName(QPainter& painter, const QRectF& box, const QString& name, bool emphasised = false) const;

private:
    QRect clipRect() const override;
    void draw(QCPPainter* painter) override;
    void drawLegendIcon(QCPPainter* /*painter*/, const QRectF& /*rect*/) const override {}

    const GanttScene& scene_;
};

} // namespace jitflow::ui
