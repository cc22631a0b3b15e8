#include "ui/gantt/job_lanes.h"

#include "core/io/wording/values.h"
#include "core/solvers/base/sort_jobs.h"
#include "ui/gantt/gantt_shapes.h"
#include "ui/gantt/work_spans.h"

namespace jitflow::ui {

JobLanes::Rows JobLanes::rows() const {
    const auto total = static_cast<int>(scene().laneJobs().size());
    const double lineHeight = QFontMetricsF(parentPlot()->font()).height();
    const int readable = std::max(1, static_cast<int>(area().height() / lineHeight));
    // Lanes that come and go, as in Steps, keep the height that all jobs would have.
    const int jobs = scene().instance().jobCount();
    const double roomy =
        jobs <= readable ? std::min(area().height() / jobs, 3.6 * lineHeight) : 1.8 * lineHeight;
    if (total <= readable)
        return {0, total, area().top(), std::min(roomy, area().height() / std::max(1, total))};

    const TimeMap map = timeMap();
    const auto [first, last] =
        scene().filtered() ? std::pair(0, total) : scene().positionsDuring(map.from, map.to);
    const int count = std::max(last - first, readable);
    return {std::clamp(first - (count - (last - first)) / 2, 0, total - count), count, area().top(),
            std::max(1.0, area().height()) / count};
}

JobList JobLanes::unplacedJobs() const {
    const Timetable& timetable = scene().timetable();
    const Rows shown = rows();
    const int room = static_cast<int>((area().height() + 1) / shown.height) - shown.count;
    JobList jobs;
    if (scene().filtered() || room <= 0 || timetable.size() == scene().instance().jobCount())
        return jobs;
    for (const JobIndex job : scene().instance().jobs())
        if (!timetable.holds(job))
            jobs.push_back(job);
    if (std::ssize(jobs) > room) {
        // Those that are due next. The heuristic's own order would give a quiz away.
        sortJobs(jobs, [&](JobIndex job) {
            const Time due = scene().instance().job(job).due;
            return std::pair(due <= timetable.makespan(), due);
        });
        jobs.resize(room);
    }
    return jobs;
}

std::optional<GanttHit> JobLanes::hitAt(QPointF point) const {
    if (scene().empty() || !area().adjusted(-area().left(), 0, 0, 0).contains(point))
        return std::nullopt;
    const Rows shown = rows();
    const int position = shown.first + static_cast<int>((point.y() - shown.top) / shown.height);
    return shown.holds(position) ? std::optional(GanttHit{scene().laneJobs()[position]}) : std::nullopt;
}

std::optional<QRectF> JobLanes::laneOf(JobIndex job) const {
    const int position = scene().laneOf(job).value_or(-1);
    const Rows shown = rows();
    return shown.holds(position)
               ? std::optional(QRectF(area().left(), shown.topOf(position), area().width(), shown.height))
               : std::nullopt;
}

void JobLanes::drawNames(QPainter& painter) const {
    const Rows shown = rows();
    const double lineHeight = QFontMetricsF(painter.font()).height();
    const auto boxOf = [&](int position) {
        const double top = shown.topOf(position) + (shown.height - lineHeight) / 2;
        return nameBox(std::max(area().top() - 2, std::min(top, area().bottom() - lineHeight + 2)),
                       lineHeight);
    };

    QList<QRectF> taken;
    const auto drawIfFree = [&](int position, bool emphasised) {
        const QRectF ink = boxOf(position).adjusted(0, 0.11 * lineHeight, 0, -0.11 * lineHeight);
        if (std::any_of(taken.begin(), taken.end(),
                        [&](const QRectF& other) { return other.intersects(ink); }))
            return;
        taken << ink;
        drawName(painter, boxOf(position), io::jobText(scene().instance(), scene().laneJobs()[position]),
                 emphasised);
    };
    for (const JobIndex job : scene().highlighted())
        if (const int position = scene().laneOf(job).value_or(-1); shown.holds(position))
            drawIfFree(position, true);
    const int stride = static_cast<int>(
        std::ceil((shown.height >= 0.8 * lineHeight ? 0.8 : 1.1) * lineHeight / shown.height));
    for (int position = shown.first + stride / 2; shown.holds(position); position += stride)
        drawIfFree(position, false);
    for (int position = shown.count; const JobIndex job : unplacedJobs())
        drawName(painter, boxOf(position++), io::jobText(scene().instance(), job), false);
}

void JobLanes::drawLanes(QPainter& painter) const {
    const Rows shown = rows();
    const double height = std::max(1.0, shown.height);
    for (const JobIndex job : scene().highlighted())
        if (const int position = scene().laneOf(job).value_or(-1); shown.holds(position))
            painter.fillRect(
                snapped(area().left(), shown.topOf(position), area().right(), shown.topOf(position) + height),
                translucent(scene().colours.text, 0.1));

    for (int position = shown.count; const JobIndex job : unplacedJobs()) {
        drawJobWindow(painter, job, shown.topOf(position), height);
        drawFigures(painter, job, shown.topOf(position++), height);
    }

    const int lanes = std::min(shown.count, std::max(1, static_cast<int>(area().height())));
    for (int lane = 0; lane < lanes; ++lane) {
        const auto positionAt = [&](int index) {
            return shown.first + static_cast<int>(std::int64_t{index} * shown.count / lanes);
        };
        const JobIndex job =
            scene().representative(scene().laneJobs(), positionAt(lane), positionAt(lane + 1));
        if (height >= 7)
            drawFullLane(painter, job, shown.top + lane * height, height);
        else
            drawSlimLane(painter, job, shown.top + lane * height, height);
    }

    if (height >= 7)
        return;
    for (const JobIndex job : scene().highlighted()) {
        const int position = scene().laneOf(job).value_or(-1);
        if (!shown.holds(position))
            continue;
        const double top = shown.topOf(position) + shown.height / 2 - 5;
        painter.fillRect(snapped(area().left(), top, area().right(), top + 10),
                         blend(scene().colours.background, scene().colours.text, 0.1));
        drawFullLane(painter, job, top, 10);
    }
}

void JobLanes::drawJobWindow(QPainter& painter, JobIndex index, double top, double height) const {
    const Job& job = scene().instance().job(index);
    const TimeMap map = timeMap();
    drawWindow(painter,
               snapped(map.x(std::min(job.earliest, job.due)), top + 1, map.x(job.due), top + height - 1),
               scene().colours);
}

/// Beside a placed job's bars, on the side that has more room.
void JobLanes::drawFigures(QPainter& painter, JobIndex index, double top, double height) const {
    constexpr int mostStagesAddedUp = 5;
    const QFontMetricsF metrics(painter.font());
    if (!scene().marks.figures || height < 0.8 * metrics.height())
        return;
    const Instance& instance = scene().instance();
    const Timetable& timetable = scene().timetable();
    QRectF box(area().left() + 8, top, area().width() - 12, height);
    Qt::Alignment side = Qt::AlignLeft;
    QStringList work{io::spanText(instance, instance.totalTime(index))};
    if (timetable.holds(index)) {
        const double before = timeMap().x(timetable.start(index)) - 6;
        // Past the mark of its end, and the amount by which it is late.
        const double after = timeMap().x(timetable.finish(index)) +
                             (timetable.status(index) == JobStatus::OnTime ? 1 : 4) * metrics.height();
        side = box.right() - after > before - box.left() ? Qt::AlignRight : Qt::AlignLeft;
        side == Qt::AlignRight ? box.setLeft(std::max(box.left(), after))
                               : box.setRight(std::min(box.right(), before));
    } else if (!instance.dating() && instance.stageCount() <= mostStagesAddedUp) {
        work.clear();
        for (const StageIndex stage : instance.stages())
            if (!instance.skips(index, stage))
                work << io::spanText(instance, instance.times(index)[stage]);
    }
    const QString text = QCoreApplication::translate("JobLanes", "Weight %1 · work %2")
                             .arg(io::weightText(instance, instance.job(index).weight), work.join(" + "));
    painter.setPen(blend(scene().colours.mutedText, scene().colours.text, 0.4));
    painter.drawText(box, static_cast<int>(side | Qt::AlignVCenter),
                     metrics.elidedText(text, Qt::ElideRight, box.width()));
}

void JobLanes::drawSlimLane(QPainter& painter, JobIndex index, double top, double height) const {
    const Timetable& timetable = scene().timetable();
    const TimeMap map = timeMap();
    const Job& job = scene().instance().job(index);
    const double bottom = top + height - (height >= 3 ? 1 : 0);
    const double end = map.x(timetable.finish(index));
    drawWindow(painter, snapped(map.x(std::min(job.earliest, job.due)), top, map.x(job.due), bottom),
               scene().colours);
    painter.fillRect(snapped(std::min(map.x(timetable.start(index)), end - 3), top, end, bottom),
                     blend(scene().lookOf(index).edge(scene().colours), scene().colours.background, 0.2));
    // In lanes so slim, more whiskers would only dirty the chart.
    if (scene().risk && isAtRisk(timetable, *scene().risk, index))
        drawLikelyEnd(painter, index, top, bottom);
}

void JobLanes::drawLikelyEnd(QPainter& painter, JobIndex index, double top, double bottom) const {
    const Period likely = scene().risk->jobs[index].likelyFinish;
    if (const QRectF box = snapped(timeMap().x(likely.from), top, timeMap().x(likely.until), bottom);
        box.width() >= 3)
        drawWhisker(painter, box, scene().colours);
}

void JobLanes::drawFullLane(QPainter& painter, JobIndex index, double top, double height) const {
    const Timetable& timetable = scene().timetable();
    const ChartColours& colours = scene().colours;
    const TimeMap map = timeMap();
    const Job& job = scene().instance().job(index);
    const JobStatus status = timetable.status(index);
    const double middle = top + height / 2;
    const double start = map.x(timetable.start(index));
    const double end = map.x(timetable.finish(index));

    drawJobWindow(painter, index, top, height);
    drawFigures(painter, index, top, height);
    painter.fillRect(snapped(start, middle - 0.5, end, middle + 0.5), colours.of(status));
    const double half = std::max(1.5, 0.17 * height);
    for (const Operation& operation : timetable.operations(index))
        for (const auto& [left, right] : workSpans(timetable, index, operation.machine, map))
            if (right > left)
                painter.fillRect(snapped(left, middle - half, right, middle + half),
                                 blend(scene().lookOf(index).colour(colours), colours.background,
                                       operation.stage % 2 == 0 ? 0.1 : 0.4));
    for (const StageIndex stage : scene().instance().stages())
        if (const Time wait = scene().instance().stage(stage).wait;
            wait > 0 && !scene().instance().skips(index, stage))
            drawStageWait(painter,
                          snapped(map.x(timetable.end(index, stage)), middle - half,
                                  map.x(timetable.end(index, stage) + wait), middle + half),
                          colours);
    const Steering steering = scene().instance().steering(index);
    if (steering.must)
        drawMustFlag(painter, {map.x(job.due), top + 1}, height - 2, colours);
    if (steering.fixedStart)
        painter.fillRect(snapped(map.x(*steering.fixedStart) - 2, top + 1, map.x(*steering.fixedStart) + 1,
                                 top + height - 1),
                         colours.text);
    if (status != JobStatus::OnTime)
        drawMiss(painter, index, middle, height);
    if (scene().risk)
        drawLikelyEnd(painter, index, middle - 0.34 * height, middle + 0.34 * height);
    drawEndMarker(painter, {end, middle}, std::clamp(0.32 * height, 3.0, 7.0), status, colours);
}

void JobLanes::drawMiss(QPainter& painter, JobIndex index, double middle, double height) const {
    const Timetable& timetable = scene().timetable();
    const TimeMap map = timeMap();
    const Job& job = scene().instance().job(index);
    const bool tardy = timetable.status(index) == JobStatus::Tardy;
    const double end = map.x(timetable.finish(index));
    const double edge = map.x(tardy ? job.due : job.earliest);
    const QColor colour = blend(scene().colours.of(timetable.status(index)), scene().colours.text, 0.3);
    painter.setPen(QPen(colour, 1, Qt::DotLine));
    painter.drawLine(QLineF(edge, std::round(middle - 0.5), end, std::round(middle - 0.5)));

    const QFontMetricsF metrics(painter.font());
    if (height < 0.8 * metrics.height() || end < map.left || end > map.left + map.width)
        return;
    const QString amount = tardy ? "+" + io::elapsedText(scene().instance(), timetable.tardiness(index))
                                 : "−" + io::elapsedText(scene().instance(), timetable.earliness(index));
    const double whiskerEnd = scene().risk ? map.x(scene().risk->jobs[index].likelyFinish.until) : end;
    QRectF box(std::max(end + 10, whiskerEnd + 3), middle - height / 2 + 1,
               metrics.horizontalAdvance(amount) + 2, height - 2);
    if (box.right() > area().right())
        box.moveRight(map.x(timetable.start(index)) - 6);
    painter.fillRect(box, translucent(scene().colours.background, 0.8));
    painter.setPen(colour);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, amount);
}

} // namespace jitflow::ui
