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

    std::optional<Gesture> find(Qt::KeyboardModifiers keys, Drawing drawing) const {
        if (start_.x() < map_.left)
            return std::nullopt;
        if (const std::optional<MachineIndex> machine = chart_.machineLanes().machineAt(start_);
            machine && (drawing != Drawing::Nothing || keys.testFlag(Qt::ControlModifier)))
            return Gesture{
                Qt::CrossCursor,
                {},
                std::bind_front(&GestureFinder::drawPeriod, *this, *machine, drawing == Drawing::Overtime)};
        const std::optional<GanttHit> hit = chart_.hitAt(start_);
        if (!hit)
            return std::nullopt;
        const JobIndex job = hit->job;
        const std::optional<QRectF> lane = chart_.jobLanes().laneOf(job);
        const bool onLane = !hit->machine && lane && lane->contains(start_) && lane->height() >= 5;
        if (const auto edge = onLane ? edgeOf(instance().job(job)) : nullptr;
            edge && !keys.testFlag(Qt::ShiftModifier))
            return Gesture{Qt::SizeHorCursor, job,
                           std::bind_front(&GestureFinder::moveEdge, *this, job, edge)};
        const bool onBar =
            start_.x() >= map_.x(plan_->start(job)) - 2 && start_.x() <= map_.x(plan_->finish(job)) + 6;
        if ((!hit->machine && !(onLane && onBar)) ||
            (hit->machine && !instance().isOpen(job, instance().stageOf(*hit->machine))))
            return std::nullopt;
        if (keys.testFlag(Qt::ShiftModifier))
            return Gesture{Qt::SizeHorCursor, job, std::bind_front(&GestureFinder::fixStart, *this, job)};
        if (hit->machine)
            return Gesture{Qt::OpenHandCursor, job,
                           std::bind_front(&GestureFinder::moveAlong, *this, job, *hit->machine)};
        return Gesture{Qt::OpenHandCursor, job,
                       std::bind_front(&GestureFinder::moveAcross, *this, job, lane->height())};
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

    DragEffect drawPeriod(MachineIndex machine, bool overtime, QPointF point) const {
        const Time from = std::min(timeAt(start_), timeAt(point));
        const Time until = std::max({timeAt(start_), timeAt(point), from + 1});
        return {overtime ? tr("Add Overtime") : tr("Add Stop"),
                (overtime ? tr("%1 works %2") : tr("%1 stopped %2"))
                    .arg(io::machineText(instance(), machine), io::periodText(instance(), from, until)),
                {},
                [=](Draft& draft) {
                    Calendar& calendar = draft.data.machines[machine].calendar;
                    (overtime ? calendar.overtime : calendar.stops)
                        .push_back({draft.fine(from), draft.fine(until)});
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

    DragEffect fixStart(JobIndex job, QPointF point) const {
        const Time start = roundTime(
            map_.timeAt(map_.exactX(static_cast<double>(plan_->start(job))) + point.x() - start_.x()));
        return {tr("Fix Start"),
                tr("%1 starts at %2").arg(io::jobText(instance(), job), io::timeText(instance(), start)),
                {},
                [=](Draft& draft) { draft.fixStart(job, draft.fine(start)); }};
    }

    /// How many jobs of the machine have their middle before the pointer.
    int passedOn(MachineIndex machine, QPointF point) const {
        const StageIndex stage = instance().stageOf(machine);
        return firstPlace(plan_->queue(machine), 0, [&](JobIndex other) {
            return static_cast<double>(plan_->start(other, stage) + plan_->end(other, stage)) / 2 >
                   map_.timeAt(point.x());
        });
    }

    /// To the lane under the pointer, if its machine can take the operation.
    DragEffect moveOperation(JobIndex job, MachineIndex own, QPointF point) const {
        MachineIndex machine = chart_.machineLanes().machineAt(point).value_or(own);
        const bool possible = instance().stageOf(machine) == instance().stageOf(own) &&
                              instance().timeOn(job, machine) != noTime;
        const QString obstacle =
            possible ? QString() : " · " + tr("%1 cannot take it").arg(io::machineText(instance(), machine));
        machine = possible ? machine : own;
        const std::span<const JobIndex> passed = plan_->queue(machine).first(passedOn(machine, point));
        const auto place =
            static_cast<int>(std::ssize(passed) - std::count(passed.begin(), passed.end(), job));
        return {tr("Move Operation"),
                tr("%1 to place %2 on %3")
                        .arg(io::jobText(instance(), job), io::countText(place + 1),
                             io::machineText(instance(), machine)) +
                    obstacle,
                withOperationAt(instance(), plan_->decisions(), job, machine, place)};
    }

    DragEffect moveAlong(JobIndex job, MachineIndex machine, QPointF point) const {
        if (instance().isLine())
            return moveOperation(job, machine, point);
        const std::span<const JobIndex> queue = plan_->queue(machine);
        const int passed = passedOn(machine, point);
        const int position = passed < std::ssize(queue) ? plan_->positionOf(queue[passed]) : plan_->size();
        return moveTo(job, Position(position > plan_->positionOf(job) ? position - 1 : position));
    }

    DragEffect moveAcross(JobIndex job, double laneHeight, QPointF point) const {
        const int lanes = qRound((point.y() - start_.y()) / laneHeight);
        const auto from = std::find(laneJobs_->begin(), laneJobs_->end(), job) - laneJobs_->begin();
        return moveTo(
            job, plan_->positionOf(
                     (*laneJobs_)[std::clamp<std::ptrdiff_t>(from + lanes, 0, std::ssize(*laneJobs_) - 1)]));
    }

    DragEffect moveTo(JobIndex job, Position target) const {
        return {tr("Move Job"),
                tr("%1 to place %2").arg(io::jobText(instance(), job), io::countText(target + 1)),
                movedTo(plan_->decisions(), {job}, target)};
    }

    const GanttChart& chart_;
    SchedulePtr plan_;
    TimeMap map_;
    QPointF start_;
    /// As they were when the drag began.
    std::shared_ptr<const Sequence> laneJobs_ =
        chart_.scene().filtered() ? std::make_shared<const Sequence>(chart_.scene().laneJobs())
                                  : std::shared_ptr<const Sequence>(plan_, &plan_->sequence());
};

} // namespace

std::optional<Gesture> gestureAt(const GanttChart& chart, const SchedulePtr& plan, QPointF point,
                                 Qt::KeyboardModifiers keys, Drawing drawing) {
    return GestureFinder(chart, plan, point).find(keys, drawing);
}

} // namespace jitflow::ui
