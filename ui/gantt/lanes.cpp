#include "ui/gantt/lanes.h"

#include "ui/gantt/gantt_shapes.h"

namespace jitflow::ui {

Lanes::Lanes(QCPAxisRect* area, const GanttScene& scene)
    : QCPAbstractPlottable(area->axis(QCPAxis::atBottom), area->axis(QCPAxis::atLeft)), scene_(scene) {
    setSelectable(QCP::stNone);
    setAntialiased(false);
}

TimeMap Lanes::timeMap() const {
    return {scene_.scale, keyAxis()->range().lower, keyAxis()->range().upper, area().left(),
            std::max(1.0, area().width())};
}

QCPRange Lanes::getKeyRange(bool& found, QCP::SignDomain /*domain*/) const {
    found = !scene_.empty();
    return {0, found ? static_cast<double>(scene_.timetable().makespan()) : 0};
}

QCPRange Lanes::getValueRange(bool& found, QCP::SignDomain /*domain*/, const QCPRange& /*keys*/) const {
    found = false;
    return {};
}

QRectF Lanes::nameBox(double top, double height) const {
    constexpr double padding = 8;
    return {padding, top, area().left() - 2 * padding, height};
}

void Lanes::drawName(QPainter& painter, const QRectF& box, const QString& name, bool emphasised) const {
    painter.setPen(emphasised ? scene_.colours.text : scene_.colours.mutedText);
    painter.drawText(box, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip,
                     QFontMetricsF(painter.font()).elidedText(name, Qt::ElideRight, box.width()));
}

QRect Lanes::clipRect() const {
    QRect rect = keyAxis()->axisRect()->rect();
    rect.setLeft(0);
    return rect.adjusted(0, 1, 0, 1);
}

void Lanes::draw(QCPPainter* painter) {
    if (scene_.empty())
        return;
    painter->setFont(parentPlot()->font());
    drawNames(*painter);
    painter->setClipRect(area());
    drawLanes(*painter);
    if (const Time now = scene_.instance().data().now; now > 0)
        drawNowLine(*painter, timeMap().x(now), area(), scene_.colours);
}

} // namespace jitflow::ui
