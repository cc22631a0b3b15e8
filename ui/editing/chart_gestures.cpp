#include "ui/editing/chart_gestures.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/gantt/job_lanes.h"
#include "ui/gantt/machine_lanes.h"
#include "ui/gantt/time_ticker.h"

#include <QCoreApplication>

#include <algorithm>

namespace jitflow::ui {
namespace {

class GestureFinder {
    Q_DECLARE_TR_FUNCTIONS(GestureFinder)

public:
    GestureFinder(const GanttChart& chart, SchedulePtr plan, QPointF start)
        : chart_(chart), plan_(std::move(plan)), map_(chart.timeMap()), start_(start) {}

    std::optional<Gesture> find(Qt::KeyboardModifiers keys, bool drawingStops) const {
        if (start_.x() < map_.left)
            return std::nullopt;
        if (const std::optional<int> machine = chart_.machineLanes().machineAt(start_);
            machine && (drawingStops || keys.testFlag(Qt::ControlModifier)))
            return Gesture{Qt::CrossCursor, {}, std::bind_front(&GestureFinder::drawStop, *this, *machine)};
        const std::optional<GanttHit> hit = chart_.hitAt(start_);
        if (!hit)
            return std::nullopt;
        const JobIndex job = plan_->jobAt(hit->position);
        const std::optional<QRectF> lane = chart_.jobLanes().laneOf(hit->position);
        const bool onLane = !hit->machine && lane && lane->contains(start_) && lane->height() >= 5;
        if (const auto edge = onLane ? edgeOf(plan_->job(hit->position)) : nullptr;
            edge && !keys.testFlag(Qt::ShiftModifier))
            return Gesture{Qt::SizeHorCursor, job,
                           std::bind_front(&GestureFinder::moveEdge, *this, job, edge)};
        const bool onBar = start_.x() >= map_.x(plan_->start(hit->position, 0)) - 2 &&
                           start_.x() <= map_.x(plan_->completion(hit->position)) + 6;
        if (!hit->machine && !(onLane && onBar))
            return std::nullopt;
        if (keys.testFlag(Qt::ShiftModifier))
            return Gesture{Qt::SizeHorCursor, job,
                           std::bind_front(&GestureFinder::fixStart, *this, hit->position)};
        if (hit->machine)
            return Gesture{Qt::OpenHandCursor, job,
                           std::bind_front(&GestureFinder::moveAlong, *this, hit->position, *hit->machine)};
        return Gesture{Qt::OpenHandCursor, job,
                       std::bind_front(&GestureFinder::moveAcross, *this, hit->position, lane->height())};
    }

private:
    const Instance& instance() const { return plan_->instance(); }
    Time roundTime(double time) const {
        return std::min(RoundTimes(instance(), 3 / map_.pixelsPerStep()).nearest(time),
                        limits::value * instance().timeScale().factor());
    }
    Time timeAt(QPointF point) const { return roundTime(map_.timeAt(point.x())); }

    Time Job::*edgeOf(const Job& job) const {
        constexpr double reach = 4;
        const double toDue = job.hasDueDate() ? std::abs(map_.x(job.due) + 1 - start_.x()) : 2 * reach;
        const double toEarliest = std::abs(map_.x(job.earliest) - 1 - start_.x());
        if (std::min(toDue, toEarliest) > reach)
            return nullptr;
        return toDue <= toEarliest ? &Job::due : &Job::earliest;
    }

    DragEffect drawStop(int machine, QPointF point) const {
        const Time from = std::min(timeAt(start_), timeAt(point));
        const Time until = std::max({timeAt(start_), timeAt(point), from + 1});
        return {tr("Add Stop"),
                tr("%1 stopped %2")
                    .arg(io::machineText(instance(), machine), io::periodText(instance(), from, until)),
                {},
                [=](Draft& draft) {
                    draft.data.calendars[machine].stops.push_back({draft.fine(from), draft.fine(until)});
                }};
    }

    DragEffect moveEdge(JobIndex index, Time Job::*edge, QPointF point) const {
        Job job = instance().job(index);
        job.*edge = edge == &Job::due ? std::max(timeAt(point), job.earliest)
                                      : std::min(timeAt(point), std::max<Time>(0, job.due));
        return {tr("Change Window"),
                tr("%1 due %2").arg(io::jobText(instance(), index), io::windowText(instance(), job)),
                {},
                [=](Draft& draft) { draft.data.jobs[index].*edge = draft.fine(job.*edge); }};
    }

    DragEffect fixStart(int position, QPointF point) const {
        const JobIndex job = plan_->jobAt(position);
        const Time start = roundTime(static_cast<double>(plan_->start(position, 0)) +
                                     (point.x() - start_.x()) / map_.pixelsPerStep());
        return {tr("Fix Start"),
                tr("%1 starts at %2").arg(io::jobText(instance(), job), io::timeText(instance(), start)),
                {},
                [=](Draft& draft) { draft.fixStart(job, draft.fine(start)); }};
    }

    /// It goes behind every other job whose middle the pointer has passed.
    DragEffect moveAlong(int position, int machine, QPointF point) const {
        const int passed = firstPosition(0, plan_->size(), [&](int other) {
            return static_cast<double>(plan_->start(other, machine) + plan_->end(other, machine)) / 2 >
                   map_.timeAt(point.x());
        });
        return moveTo(position, passed > position ? passed - 1 : passed);
    }

    DragEffect moveAcross(int position, double laneHeight, QPointF point) const {
        return moveTo(position, std::clamp(position + qRound((point.y() - start_.y()) / laneHeight), 0,
                                           plan_->size() - 1));
    }

    DragEffect moveTo(int position, int target) const {
        const JobIndex job = plan_->jobAt(position);
        return {tr("Move Job"),
                tr("%1 to place %2").arg(io::jobText(instance(), job), io::countText(target + 1)),
                movedTo(plan_->sequence(), {job}, target)};
    }

    const GanttChart& chart_;
    SchedulePtr plan_;
    TimeMap map_;
    QPointF start_;
};

} // namespace

std::optional<Gesture> gestureAt(const GanttChart& chart, const SchedulePtr& plan, QPointF point,
                                 Qt::KeyboardModifiers keys, bool drawingStops) {
    return GestureFinder(chart, plan, point).find(keys, drawingStops);
}

} // namespace jitflow::ui
