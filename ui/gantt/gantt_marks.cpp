#include "ui/gantt/gantt_marks.h"

#include "core/io/wording/values.h"
#include "ui/gantt/gantt_shapes.h"
#include "ui/gantt/machine_lanes.h"

namespace jitflow::ui {
namespace {

class MarkPainter {
    Q_DECLARE_TR_FUNCTIONS(MarkPainter)

public:
    MarkPainter(QPainter& painter, const MachineLanes& lanes)
        : painter_(painter), lanes_(lanes), scene_(lanes.scene()), timetable_(scene_.timetable()),
          map_(lanes.timeMap()), lastMachine_(scene_.instance().machineCount() - 1) {}

    QList<QRectF> draw() {
        const GanttMarks& marks = scene_.marks;
        painter_.setBrush(Qt::NoBrush);
        if (marks.ghost)
            drawOvershoot(*timetable_.positionOf(*marks.ghost));
        if (marks.candidate)
            drawCandidate(*timetable_.positionOf(*marks.candidate));
        drawChain();
        for (const Wait& wait : marks.waits)
            drawWait(wait);
        return tags_;
    }

private:
    QRectF lane(int machine) const { return lanes_.operationRect(0, machine); }

    /// Beside a point, on the given side unless the view ends there.
    void drawTag(QPointF point, const QString& text, const QColor& colour, bool onLeft) {
        const QFontMetricsF metrics(painter_.font());
        QRectF box(0, 0, metrics.horizontalAdvance(text) + 8, metrics.height());
        box.moveCenter(point + QPointF((onLeft ? -1 : 1) * (box.width() / 2 + 3), 0));
        box.moveLeft(std::max(map_.left, std::min(box.left(), map_.left + map_.width - box.width())));
        box.moveTop(std::max(box.top(), lanes_.area().top()));
        tags_ << box;
        painter_.fillRect(box, colour);
        painter_.setPen(scene_.colours.background);
        painter_.drawText(box, Qt::AlignCenter, text);
    }

    void drawOvershoot(int position) {
        const QRectF bar = lane(lastMachine_);
        const double end = map_.x(timetable_.completion(position));
        const QColor colour = blend(scene_.colours.tardy, scene_.colours.text, 0.15);
        painter_.fillRect(
            snapped(map_.x(timetable_.job(position).due), bar.bottom() - 2, end, bar.bottom() + 3), colour);
        drawTag({end, bar.center().y()},
                "+" + io::spanText(scene_.instance(), timetable_.tardiness(position)), colour, false);
    }

    void drawCandidate(int position) {
        painter_.setPen(QPen(scene_.colours.pointer, 3, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        for (int machine = 0; machine <= lastMachine_; ++machine)
            painter_.drawRect(lanes_.operationRect(position, machine));
        const double x = map_.x(*scene_.marks.endWithout);
        painter_.setPen(QPen(scene_.colours.pointer, 2, Qt::DashLine));
        painter_.drawLine(QLineF(x, lanes_.area().top(), x, lanes_.area().bottom()));
        drawTag({x, lane(0).center().y()},
                tr("%1 without %2")
                    .arg(io::endText(scene_.instance(), *scene_.marks.endWithout),
                         io::jobText(scene_.instance(), timetable_.jobAt(position))),
                scene_.colours.pointer, false);
    }

    /// One line under the operations, which steps down from lane to lane.
    void drawChain() {
        QPolygonF line;
        for (const ChainLink& link : scene_.marks.chain)
            line << QPointF(map_.x(timetable_.start(link.firstPosition, link.machine)),
                            lane(link.machine).bottom())
                 << QPointF(map_.x(timetable_.end(link.lastPosition, link.machine)),
                            lane(link.machine).bottom());
        painter_.setPen(QPen(scene_.colours.pointer, 3, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
        painter_.drawPolyline(line);
    }

    void drawWait(const Wait& wait) {
        const QRectF bar = lane(wait.machine);
        const double from = map_.x(wait.from);
        const double until = map_.x(wait.until);
        if (until < map_.left || from > map_.left + map_.width)
            return;
        painter_.setPen(QPen(scene_.colours.text, 2, Qt::DotLine));
        painter_.drawLine(QLineF(from, bar.top() - 1, until, bar.top() - 1));
        const QString text = tr("waits %1").arg(io::spanText(scene_.instance(), wait.until - wait.from));
        // A short wait's tag would hide the bars that it waits for.
        const QFontMetricsF metrics(painter_.font());
        if (bar.height() >= metrics.height() - 2 && until - from >= 0.6 * metrics.horizontalAdvance(text))
            drawTag({until, bar.center().y()}, text, scene_.colours.text, true);
    }

    QPainter& painter_;
    const MachineLanes& lanes_;
    const GanttScene& scene_;
    const Timetable& timetable_;
    TimeMap map_;
    int lastMachine_;
    QList<QRectF> tags_;
};

} // namespace

QList<QRectF> drawMarks(QPainter& painter, const MachineLanes& lanes) {
    return lanes.scene().timetable().size() > 0 ? MarkPainter(painter, lanes).draw() : QList<QRectF>();
}

} // namespace jitflow::ui
