#include "ui/gantt/gantt_shapes.h"

#include <cmath>

namespace jitflow::ui {
namespace {

QColor barFill(const BarLook& look, const ChartColours& colours) {
    constexpr std::array paleness{0.50, 0.68, 0.59};
    return blend(look.colour(colours), colours.background,
                 paleness[look.own.isValid() ? 0 : look.shade % paleness.size()]);
}

/// Lines, not a pattern brush: they stay sharp in SVG and PDF.
void drawHatch(QPainter& painter, const QRectF& rect, bool rising, const QColor& colour) {
    constexpr double spacing = 7;
    QList<QLineF> lines;
    for (int index = 1; index * spacing < rect.width() + rect.height(); ++index) {
        const double offset = index * spacing;
        const double lowX = std::max(0.0, offset - rect.height());
        const double highX = std::min(offset, rect.width());
        const auto pointAt = [&](double x) {
            return QPointF(rect.left() + x, rising ? rect.top() + offset - x : rect.bottom() - offset + x);
        };
        lines.append({pointAt(lowX), pointAt(highX)});
    }
    painter.setPen(QPen(colour, 1));
    painter.drawLines(lines);
}

} // namespace

QRectF snapped(double left, double top, double right, double bottom) {
    left = std::round(left);
    top = std::round(top);
    return {left, top, std::max(1.0, std::round(right) - left), std::max(1.0, std::round(bottom) - top)};
}

void drawBar(QPainter& painter, const QRectF& rect, const BarLook& look, const ChartColours& colours) {
    if (rect.width() < 4 || rect.height() < 4) {
        painter.fillRect(rect, blend(look.colour(colours), colours.background, 0.25));
        return;
    }
    const QRectF inner = rect.adjusted(1, 1, -1, -1);
    painter.fillRect(rect, look.edge(colours));
    painter.fillRect(inner, barFill(look, colours));
    if (look.status != JobStatus::OnTime && rect.width() >= 12)
        drawHatch(painter, inner.adjusted(0, 0, -1, -1), look.status == JobStatus::Tardy, look.edge(colours));
}

void drawGhostBar(QPainter& painter, const QRectF& rect, const ChartColours& colours) {
    painter.setPen(QPen(colours.text, 1, Qt::DashLine));
    painter.setBrush(translucent(colours.background, 0.6));
    painter.drawRect(rect.adjusted(0, 0, -1, -1));
    painter.setBrush(Qt::NoBrush);
}

void drawBarLabel(QPainter& painter, const QRectF& rect, const QString& name, const BarLook& look,
                  const ChartColours& colours) {
    const QFontMetricsF metrics(painter.font());
    const double room = rect.width() - 5;
    if (metrics.height() > rect.height())
        return;
    QString label = name;
    // An order's number is often its first word, and says more than a cut-off name.
    if (metrics.horizontalAdvance(label) > room)
        label = name.section(u' ', 0, 0);
    if (metrics.horizontalAdvance(label) > room)
        label = metrics.elidedText(name, Qt::ElideRight, room);
    if (label.endsWith(u'…') ? label.size() < 5 : label.isEmpty())
        return;
    QRectF box(0, 0, metrics.horizontalAdvance(label) + 2, std::min(metrics.height(), rect.height() - 2));
    box.moveCenter(rect.center());
    if (look.status != JobStatus::OnTime)
        painter.fillRect(box, barFill(look, colours));
    painter.setPen(colours.text);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
}

void drawEndMarker(QPainter& painter, QPointF centre, double radius, JobStatus status,
                   const ChartColours& colours) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.setPen(QPen(blend(colours.of(status), colours.text, 0.45), 1));
    painter.setBrush(colours.of(status));
    if (status == JobStatus::OnTime) {
        painter.drawPolygon(QPolygonF({{0, -radius}, {radius, 0}, {0, radius}, {-radius, 0}}));
    } else if (status == JobStatus::Early) {
        painter.drawPolygon(QPolygonF({{-radius, 0}, {radius, -radius}, {radius, radius}}));
    } else {
        const double arm = 0.8 * radius;
        painter.setPen(
            QPen(blend(colours.tardy, colours.text, 0.15), radius / 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QLineF(-arm, -arm, arm, arm));
        painter.drawLine(QLineF(-arm, arm, arm, -arm));
    }
    painter.restore();
}

void drawWhisker(QPainter& painter, const QRectF& rect, const ChartColours& colours) {
    const QColor ink = blend(colours.text, colours.background, 0.15);
    painter.fillRect(snapped(rect.left(), rect.center().y() - 0.5, rect.right(), rect.center().y() + 0.5),
                     ink);
    for (const double x : {rect.left(), rect.right() - 1})
        painter.fillRect(snapped(x, rect.top(), x + 1, rect.bottom()), ink);
}

void drawWindow(QPainter& painter, const QRectF& rect, const ChartColours& colours) {
    painter.fillRect(rect, blend(colours.window, colours.background, 0.76));
    if (rect.height() < 4 && rect.width() > 2)
        return;
    const QColor edge = blend(colours.window, colours.background, 0.25);
    painter.fillRect(QRectF(rect.left(), rect.top(), 1, rect.height()), edge);
    painter.fillRect(QRectF(rect.right() - 1, rect.top(), 1, rect.height()), edge);
}

void drawChangeover(QPainter& painter, const QRectF& rect, const ChartColours& colours) {
    const double inset = 0.25 * rect.height();
    painter.fillRect(snapped(rect.left(), rect.top() + inset, rect.right(), rect.bottom() - inset),
                     blend(colours.text, colours.background, 0.35));
}

void drawStageWait(QPainter& painter, const QRectF& rect, const ChartColours& colours) {
    painter.fillRect(rect, colours.mutedText);
    if (rect.width() > 2 && rect.height() > 2)
        painter.fillRect(rect.adjusted(1, 1, -1, -1), colours.background);
}

void drawIdleTime(QPainter& painter, const QRectF& rect, bool oneOff, const ChartColours& colours) {
    painter.fillRect(rect, translucent(colours.mutedText, oneOff ? 0.45 : 0.17));
}

void drawOvertime(QPainter& painter, const QRectF& rect, const ChartColours& colours) {
    painter.fillRect(rect, translucent(colours.early, 0.4));
}

void drawNowLine(QPainter& painter, double x, const QRectF& area, const ChartColours& colours) {
    painter.fillRect(snapped(x - 1, area.top(), x + 1, area.bottom()), colours.pointer);
}

void drawDone(QPainter& painter, const QRectF& bar, const ChartColours& colours) {
    painter.fillRect(
        snapped(bar.left(), bar.bottom() - std::min(3.0, bar.height() / 3), bar.right(), bar.bottom()),
        blend(colours.text, colours.background, 0.15));
}

QPen freezePen(const ChartColours& colours) {
    return {colours.text, 2, Qt::DashDotLine, Qt::FlatCap, Qt::MiterJoin};
}

void drawMustFlag(QPainter& painter, QPointF top, double height, const ChartColours& colours) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours.text, 1.5));
    painter.setBrush(colours.text);
    const double size = std::min(9.0, 0.6 * height);
    painter.drawLine(top, top + QPointF(0, height));
    painter.drawPolygon(QPolygonF({top, top + QPointF(size, size / 2), top + QPointF(0, size)}));
    painter.restore();
}

} // namespace jitflow::ui
