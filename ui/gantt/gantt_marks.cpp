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
          map_(lanes.timeMap()) {}

    QList<QRectF> draw() {
        const GanttMarks& marks = scene_.marks;
        painter_.setBrush(Qt::NoBrush);
        if (marks.ghost)
            drawOvershoot(*marks.ghost);
        if (marks.candidate)
            drawCandidate(*marks.candidate);
        drawChain();
        for (const Wait& wait : marks.waits)
            drawWait(wait);
        return tags_;
    }

private:
    QRectF lane(MachineIndex machine) const { return lanes_.barRect(machine, 0, 0); }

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

    void drawOvershoot(JobIndex job) {
        if (timetable_.tardiness(job) == 0)
            return;
        const QRectF bar = lane(timetable_.operations(job).back().machine);
        const double end = map_.x(timetable_.finish(job));
        const QColor colour = blend(scene_.colours.tardy, scene_.colours.text, 0.15);
        painter_.fillRect(
            snapped(map_.x(scene_.instance().job(job).due), bar.bottom() - 2, end, bar.bottom() + 3), colour);
        drawTag({end, bar.center().y()}, "+" + io::elapsedText(scene_.instance(), timetable_.tardiness(job)),
                colour, false);
    }

    void drawCandidate(JobIndex job) {
        painter_.setPen(QPen(scene_.colours.pointer, 3, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        for (const Operation& operation : timetable_.operations(job))
            painter_.drawRect(lanes_.operationRect(job, operation.machine));
        const double x = map_.x(*scene_.marks.endWithout);
        painter_.setPen(QPen(scene_.colours.pointer, 2, Qt::DashLine));
        painter_.drawLine(QLineF(x, lanes_.area().top(), x, lanes_.area().bottom()));
        drawTag({x, lane(MachineIndex(0)).center().y()},
                tr("%1 without %2")
                    .arg(io::endText(scene_.instance(), *scene_.marks.endWithout),
                         io::jobText(scene_.instance(), job)),
                scene_.colours.pointer, false);
    }

    /// One line under the operations, which steps down from lane to lane.
    void drawChain() {
        QPolygonF line;
        for (const ChainLink& link : scene_.marks.chain)
            line << QPointF(map_.x(link.period.from), lane(link.machine).bottom())
                 << QPointF(map_.x(link.period.until), lane(link.machine).bottom());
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
        const QString text = (wait.changeover > 0 ? tr("waits %1 for a changeover") : tr("waits %1"))
                                 .arg(io::elapsedText(scene_.instance(), wait.until - wait.from));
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

    QList<QRectF> tags_;
};

} // namespace

QList<QRectF> drawMarks(QPainter& painter, const MachineLanes& lanes) {
    return lanes.scene().timetable().size() > 0 ? MarkPainter(painter, lanes).draw() : QList<QRectF>();
}

} // namespace jitflow::ui
