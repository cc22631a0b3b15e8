#include "ui/gantt/machine_lanes.h"

#include "core/io/wording/values.h"
#include "core/solvers/base/sort_jobs.h"
#include "ui/gantt/gantt_shapes.h"
#include "ui/gantt/work_spans.h"

namespace jitflow::ui {
namespace {

constexpr int mostJobsWithBands = 24;
constexpr double bandPitch = 4;
/// Narrower operations are merged with their neighbours.
constexpr double narrowestBar = 3;
constexpr double narrowestLabel = 12;
/// In lines of text.
constexpr double lowestNamedLane = 0.8;

} // namespace

void MachineLanes::arrangeBands() {
    const Instance& instance = scene().instance();
    bandLevels_.clear();
    bandCount_ = 0;
    if (instance.jobCount() > mostJobsWithBands || scene().machinesOnly)
        return;
    Sequence jobs = inputSequence(instance);
    sortJobs(jobs, [&](JobIndex job) { return instance.job(job).earliest; });
    bandLevels_.resize(jobs.size());
    std::vector<Time> takenUntil;
    for (const JobIndex job : jobs) {
        auto level = std::find_if(takenUntil.begin(), takenUntil.end(),
                                  [&](Time until) { return until < instance.job(job).earliest; });
        if (level == takenUntil.end())
            level = takenUntil.emplace(level);
        *level = instance.job(job).due;
        bandLevels_[job] = static_cast<int>(level - takenUntil.begin());
    }
    bandCount_ = static_cast<int>(takenUntil.size());
}

void MachineLanes::measureStageNames() {
    const Instance& instance = scene().instance();
    stageNamesWidth_ = 0;
    if (instance.machineCount() > instance.stageCount() && !scene().machinesOnly)
        for (const StageIndex stage : instance.stages())
            stageNamesWidth_ =
                std::max(stageNamesWidth_,
                         parentPlot()->fontMetrics().horizontalAdvance(io::stageText(instance, stage)) + 10);
}

double MachineLanes::bandsHeight() const {
    return bandCount_ == 0 ? 0 : std::max(18.0, bandCount_ * bandPitch + 6);
}

double MachineLanes::heightToNameAll() const {
    return lowestNamedLane * QFontMetricsF(parentPlot()->font()).height() *
               scene().instance().machineCount() +
           bandsHeight() + 2;
}

double MachineLanes::laneHeight() const {
    return std::max(1.0, area().height() - bandsHeight()) / scene().instance().machineCount();
}

QRectF MachineLanes::barRect(MachineIndex machine, double left, double right) const {
    const double height = laneHeight();
    const double top = area().top() + machine * height;
    const double gap = std::min(4.0, 0.1 * height);
    return snapped(left, top + gap, right, top + height - gap);
}

QRectF MachineLanes::operationRect(JobIndex job, MachineIndex machine) const {
    const TimeMap map = timeMap();
    const Timetable& timetable = scene().timetable();
    const StageIndex stage = scene().instance().stageOf(machine);
    return barRect(machine, map.x(timetable.start(job, stage)), map.x(timetable.end(job, stage)));
}

QRectF MachineLanes::bandRect(JobIndex job) const {
    const TimeMap map = timeMap();
    const double top = area().bottom() - bandsHeight() + 3 + bandLevels_[job] * bandPitch;
    const Job& dates = scene().instance().job(job);
    return snapped(map.x(std::min(dates.earliest, dates.due)), top, map.x(dates.due), top + bandPitch - 1);
}

std::optional<GanttHit> MachineLanes::hitAt(QPointF point) const {
    if (scene().empty() || !area().contains(point))
        return std::nullopt;
    const Timetable& timetable = scene().timetable();
    const std::optional<MachineIndex> machine = machineAt(point);
    if (!machine) {
        for (const JobIndex job : timetable.sequence())
            if (bandCount_ > 0 && bandRect(job).adjusted(-1, -0.5, 1, 0.5).contains(point))
                return GanttHit{job};
        return std::nullopt;
    }

    const TimeMap map = timeMap();
    const StageIndex stage = scene().instance().stageOf(*machine);
    const std::span<const JobIndex> queue = timetable.queue(*machine);
    const int after =
        firstPlace(queue, 0, [&](JobIndex job) { return map.x(timetable.end(job, stage)) >= point.x(); });
    for (const int place : {after, after - 1})
        if (place >= 0 && place < std::ssize(queue) &&
            map.x(timetable.start(queue[place], stage)) <= point.x() + 2 &&
            map.x(timetable.end(queue[place], stage)) >= point.x() - 2)
            return GanttHit{queue[place], machine};
    return std::nullopt;
}

void MachineLanes::drawNames(QPainter& painter) const {
    const double height = laneHeight();
    const Instance& instance = scene().instance();

    const double indent = std::min<double>(stageNamesWidth_, nameBox(0, 0).width() / 2);
    const int stride =
        static_cast<int>(std::ceil(lowestNamedLane * QFontMetricsF(painter.font()).height() / height));
    for (int machine = stride / 2; machine < instance.machineCount(); machine += stride)
        drawName(painter, nameBox(area().top() + machine * height, height).adjusted(indent, 0, 0, 0),
                 io::machineText(instance, MachineIndex(machine)), true);
    for (int stage = 0; indent > 0 && stage < instance.stageCount(); stage += stride) {
        const IndexRange<MachineIndex> machines = instance.machinesAt(StageIndex(stage));
        QRectF box = nameBox(area().top() + machines.first * height, machines.size() * height);
        box.setWidth(indent - 4);
        if (machines.size() > 1 ||
            instance.machine(machines.first).name != instance.stage(StageIndex(stage)).name)
            drawName(painter, box, io::stageText(instance, StageIndex(stage)));
    }
    // Across the names too.
    if (instance.machineCount() > instance.stageCount() && height >= 4)
        drawStages(painter);
    if (bandCount_ > 0)
        drawName(painter, nameBox(area().bottom() - bandsHeight(), bandsHeight()),
                 QCoreApplication::translate("Gantt", "Windows"));
}

void MachineLanes::drawStages(QPainter& painter) const {
    for (const StageIndex stage : scene().instance().stages()) {
        const double y = area().top() + scene().instance().machinesAt(stage).last * laneHeight();
        painter.fillRect(snapped(nameBox(0, 0).left(), y - 0.5, area().right(), y + 0.5),
                         translucent(scene().colours.text, 0.45));
    }
}

/// A wait holds no machine, so only that of a job in focus is shown, under the lane that it has left.
void MachineLanes::drawWaits(QPainter& painter, JobIndex job) const {
    for (const Operation& operation : scene().timetable().operations(job)) {
        const Time wait = scene().instance().stage(operation.stage).wait;
        QRectF rect =
            barRect(operation.machine, timeMap().x(operation.end), timeMap().x(operation.end + wait));
        rect.setTop(std::max(rect.top(), rect.bottom() - 5));
        if (wait > 0)
            drawStageWait(painter, rect.translated(0, 2), scene().colours);
    }
}

void MachineLanes::drawLanes(QPainter& painter) const {
    const Timetable& timetable = scene().timetable();
    const ChartColours& colours = scene().colours;
    const TimeMap map = timeMap();
    const int machines = scene().instance().machineCount();
    const int stride = static_cast<int>(std::ceil(2 / laneHeight()));

    const auto windowRect = [&](JobIndex index) {
        const Job& job = scene().instance().job(index);
        return snapped(map.x(std::min(job.earliest, job.due)), area().top(), map.x(job.due), area().bottom());
    };

    for (const JobIndex job : scene().highlighted())
        painter.fillRect(windowRect(job), translucent(colours.window, 0.2));
    Labels labels;
    for (int machine = 0; machine < machines; machine += stride) {
        drawCalendar(painter, MachineIndex(machine));
        drawLane(painter, MachineIndex(machine), labels);
    }
    drawFreeze(painter);
    drawBands(painter);

    painter.setBrush(Qt::NoBrush);
    for (const JobIndex job : scene().highlighted()) {
        const QRectF window = windowRect(job);
        painter.setPen(QPen(blend(colours.window, colours.text, 0.3), 1, Qt::DashLine));
        painter.drawLine(QLineF(window.topLeft(), window.bottomLeft()));
        painter.drawLine(QLineF(window.topRight(), window.bottomRight()));
        if (job == scene().marks.ghost)
            continue;
        drawWaits(painter, job);
        const bool selected = job == scene().selected;
        painter.setPen(QPen(colours.text, selected ? 2 : 1, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        for (const Operation& operation : timetable.operations(job))
            if (operation.machine % stride == 0)
                for (const QRectF& piece : pieces(job, operation.machine))
                    painter.drawRect(piece);
    }
    drawLabels(painter, labels, drawMarks(painter, *this));
}

void MachineLanes::drawLabels(QPainter& painter, const Labels& labels, const QList<QRectF>& tags) const {
    for (auto [box, job] : labels) {
        for (const QRectF& tag : tags) {
            if (!tag.adjusted(0, 2, 0, -2).intersects(box))
                continue;
            if (tag.center().x() > box.center().x())
                box.setRight(std::max(box.left(), tag.left()));
            else
                box.setLeft(std::min(box.right(), tag.right()));
        }
        if (box.width() >= narrowestLabel)
            drawBarLabel(painter, box, scene().labelOf(job), scene().lookOf(job), scene().colours);
    }
}

void MachineLanes::drawLane(QPainter& painter, MachineIndex machine, Labels& labels) const {
    const Timetable& timetable = scene().timetable();
    const TimeMap map = timeMap();
    const StageIndex stage = scene().instance().stageOf(machine);
    const std::span<const JobIndex> queue = timetable.queue(machine);
    const auto endX = [&](JobIndex job) { return map.x(timetable.end(job, stage)); };
    const double rightEdge = map.left + map.width;

    // Neighbouring slivers of one colour are painted as one run.
    QRectF run;
    QColor runColour;
    const auto finishRun = [&] {
        if (!run.isNull())
            painter.fillRect(run, blend(runColour, scene().colours.background, 0.4));
        run = {};
    };

    for (int place = firstPlace(queue, 0, [&](JobIndex job) { return endX(job) >= map.left; });
         place < std::ssize(queue);) {
        const Time start = timetable.start(queue[place], stage);
        const double left = map.x(start);
        drawChangeoverOf(painter, queue[place], machine);
        if (left > rightEdge)
            break;
        const double right = endX(queue[place]);
        if (right - left >= narrowestBar) {
            finishRun();
            drawOperation(painter, queue[place++], machine, labels);
            continue;
        }
        // In time, as finding a pixel is slow where nights are hidden.
        const double sliverEnd = static_cast<double>(start) + narrowestBar / map.pixelsPerStep();
        const int next = firstPlace(queue, place + 1, [&](JobIndex job) {
            return static_cast<double>(timetable.end(job, stage)) > sliverEnd;
        });
        const QColor colour =
            scene().lookOf(scene().representative(queue, place, next)).edge(scene().colours);
        const QRectF sliver = barRect(machine, left, next == place + 1 ? right : endX(queue[next - 1]));
        if (colour != runColour || sliver.left() > run.right())
            finishRun();
        run |= sliver;
        runColour = colour;
        place = next;
    }
    finishRun();
}

void MachineLanes::drawChangeoverOf(QPainter& painter, JobIndex job, MachineIndex machine) const {
    const Timetable& timetable = scene().timetable();
    const StageIndex stage = scene().instance().stageOf(machine);
    if (timetable.changeover(job, stage) == 0)
        return;
    for (const auto& [left, right] :
         changeoverSpans(scene().instance(), machine, timetable.changeoverPeriod(job, stage), timeMap()))
        if (right - left >= 1)
            drawChangeover(painter, barRect(machine, left, right), scene().colours);
}

QVarLengthArray<QRectF, 4> MachineLanes::pieces(JobIndex job, MachineIndex machine) const {
    QVarLengthArray<QRectF, 4> rects;
    for (const auto& [left, right] : workSpans(scene().timetable(), job, machine, timeMap()))
        rects.append(barRect(machine, left, right));
    return rects;
}

void MachineLanes::drawOperation(QPainter& painter, JobIndex job, MachineIndex machine,
                                 Labels& labels) const {
    const bool ghost = job == scene().marks.ghost;
    const BarLook look = scene().lookOf(job);
    if (scene().instance().hasCalendars()) {
        // The thread between the pieces of an operation that pauses.
        const QRectF whole = operationRect(job, machine);
        painter.fillRect(snapped(whole.left(), whole.center().y(), whole.right(), whole.center().y()),
                         look.edge(scene().colours));
    }
    for (const QRectF& rect : pieces(job, machine)) {
        if (ghost)
            drawGhostBar(painter, rect, scene().colours);
        else
            drawBar(painter, rect, look, scene().colours);
        if (const double now = timeMap().x(scene().instance().data().now);
            now > rect.left() && !scene().instance().isOpen(job, scene().instance().stageOf(machine)))
            drawDone(painter, {rect.topLeft(), QPointF(std::min(now, rect.right()), rect.bottom())},
                     scene().colours);
        if (const QRectF visible = rect & area(); visible.width() >= narrowestLabel && !look.faint)
            labels.push_back({visible, job});
    }
}

QRectF MachineLanes::laneRect(MachineIndex machine, double left, double right) const {
    return snapped(left, area().top() + machine * laneHeight(), right,
                   area().top() + (machine + 1) * laneHeight());
}

std::optional<MachineIndex> MachineLanes::machineAt(QPointF point) const {
    const double lane = scene().empty() ? -1 : (point.y() - area().top()) / laneHeight();
    return lane >= 0 && lane < scene().instance().machineCount()
               ? std::optional(MachineIndex(static_cast<int>(lane)))
               : std::nullopt;
}

void MachineLanes::drawCalendar(QPainter& painter, MachineIndex machine) const {
    const Instance& instance = scene().instance();
    const TimeMap map = timeMap();
    if (!instance.hasCalendars())
        return;
    // Nights that are thinner than this would only dirty the lane.
    if (!instance.dating() ||
        map.pixelsPerStep() * static_cast<double>(minutesPerDay * instance.timeScale().factor()) >= 6)
        for (const auto& [left, right] : idleSpans(instance, machine, map))
            drawIdleTime(painter, laneRect(machine, left, right), false, scene().colours);
    for (const Period& extra : instance.machine(machine).calendar.overtime)
        drawOvertime(painter, laneRect(machine, map.x(extra.from), map.x(extra.until)), scene().colours);
    for (const Period& stop : instance.machine(machine).calendar.stops)
        drawIdleTime(painter, laneRect(machine, map.x(stop.from), map.x(stop.until)), true, scene().colours);
}

/// A line down the lanes, behind the last frozen operation of each.
void MachineLanes::drawFreeze(QPainter& painter) const {
    const Time until = scene().instance().data().frozenUntil;
    if (!scene().hasFrozenJobs() && until == 0)
        return;
    QPolygonF line;
    for (const MachineIndex machine : scene().instance().machines()) {
        const double x = timeMap().x(std::max(until, scene().frozenEnd(machine)));
        line << laneRect(machine, x, x).topLeft() << laneRect(machine, x, x).bottomLeft();
    }
    painter.setPen(freezePen(scene().colours));
    painter.drawPolyline(line);
}

void MachineLanes::drawBands(QPainter& painter) const {
    const ChartColours& colours = scene().colours;
    for (const JobIndex job : indices<JobIndex>(bandLevels_.size())) {
        const bool picked = job == scene().selected || job == scene().hovered;
        painter.fillRect(bandRect(job), picked ? blend(colours.window, colours.text, 0.4)
                                               : blend(colours.window, colours.background, 0.55));
    }
}

} // namespace jitflow::ui
