#include "core/timing/schedule.h"

#include <stdexcept>

namespace jitflow {
namespace {

Measures measure(const Timetable& timetable, Objective objective) {
    const Instance& instance = timetable.instance();
    Measures measures;
    instance.checkPenaltyFits(objective);
    measures.penalty = objective == Objective::Makespan ? timetable.makespan() : 0;
    int withSlack = 0;
    for (const JobIndex job : timetable.sequence()) {
        if (timetable.status(job) == JobStatus::OnTime) {
            ++measures.onTime;
            if (const std::optional<Time> slack = timetable.slack(job)) {
                ++withSlack;
                measures.minSlack = std::min(measures.minSlack.value_or(*slack), *slack);
                measures.meanSlack += static_cast<double>(*slack);
            }
            continue;
        }
        ++(timetable.status(job) == JobStatus::Early ? measures.early : measures.tardy);
        measures.penalty = penaltyWith(measures.penalty, instance, objective, job, timetable.finish(job));

        const Time tardiness = timetable.tardiness(job);
        measures.maxTardiness = std::max(measures.maxTardiness, tardiness);
        measures.totalTardiness += static_cast<double>(tardiness);
        measures.weightedTardiness +=
            static_cast<double>(tardiness) * static_cast<double>(instance.job(job).weight);
    }
    const auto timeFactor = static_cast<double>(instance.timeScale().factor());
    measures.meanSlack /= timeFactor * std::max(withSlack, 1);
    measures.totalTardiness /= timeFactor;
    measures.weightedTardiness /= timeFactor * static_cast<double>(instance.weightScale().factor());
    return measures;
}

} // namespace

Weight penaltyOf(const Timetable& timetable, Objective objective) {
    return measure(timetable, objective).penalty;
}

Schedule::Schedule(InstancePtr instance, Decisions decisions, HoldRule hold, Objective objective)
    : Timetable(std::move(instance), std::move(decisions), hold), objective_(objective),
      measures_(measure(*this, objective)) {
    if (size() != this->instance().jobCount())
        throw std::invalid_argument("a schedule holds every job");
    if (const std::optional<Time> buffer = this->instance().data().lateStartBuffer)
        startLate(*buffer);
}

double Schedule::utilisation(MachineIndex machine) const {
    const Time available = instance().runningClock(machine).workBy(makespan());
    return available == 0 ? 0 : static_cast<double>(work(machine)) / static_cast<double>(available);
}

JobList Schedule::missedCaps() const {
    JobList missed;
    if (instance().hasCaps())
        std::copy_if(sequence().begin(), sequence().end(), std::back_inserter(missed),
                     [&](JobIndex job) { return tardiness(job) > instance().cap(job).value_or(endOfTime); });
    return missed;
}

JobList Schedule::missedMusts() const {
    JobList missed;
    if (instance().hasSteering())
        std::copy_if(sequence().begin(), sequence().end(), std::back_inserter(missed), [&](JobIndex job) {
            return status(job) != JobStatus::OnTime && instance().steering(job).must;
        });
    return missed;
}

} // namespace jitflow
