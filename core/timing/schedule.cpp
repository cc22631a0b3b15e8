#include "core/timing/schedule.h"

#include <stdexcept>

namespace jitflow {
namespace {

Measures measure(const Timetable& timetable, Objective objective) {
    const Instance& instance = timetable.instance();
    Measures measures;
    int withSlack = 0;
    for (int position = 0; position < timetable.size(); ++position) {
        if (timetable.status(position) == JobStatus::OnTime) {
            ++measures.onTime;
            if (const std::optional<Time> slack = timetable.slack(position)) {
                ++withSlack;
                measures.minSlack = std::min(measures.minSlack.value_or(*slack), *slack);
                measures.meanSlack += static_cast<double>(*slack);
            }
            continue;
        }
        ++(timetable.status(position) == JobStatus::Early ? measures.early : measures.tardy);
        measures.penalty += instance.cost(timetable.jobAt(position), objective);
        const Time tardiness = timetable.tardiness(position);
        measures.maxTardiness = std::max(measures.maxTardiness, tardiness);
        measures.totalTardiness += static_cast<double>(tardiness);
        measures.weightedTardiness +=
            static_cast<double>(tardiness) * static_cast<double>(timetable.job(position).weight);
    }
    const auto timeFactor = static_cast<double>(instance.timeScale().factor());
    measures.meanSlack /= timeFactor * std::max(withSlack, 1);
    measures.totalTardiness /= timeFactor;
    measures.weightedTardiness /= timeFactor * static_cast<double>(instance.weightScale().factor());
    return measures;
}

} // namespace

Schedule::Schedule(InstancePtr instance, Sequence sequence, HoldRule hold, Objective objective)
    : Timetable(std::move(instance), std::move(sequence), hold), objective_(objective),
      measures_(measure(*this, objective)) {
    if (size() != this->instance().jobCount())
        throw std::invalid_argument("a schedule holds every job");
}

double Schedule::utilisation(int machine) const {
    const Time available = timing().workBy(machine, makespan());
    if (available == 0)
        return 0;
    return static_cast<double>(instance().machineLoad(machine)) / static_cast<double>(available);
}

Sequence Schedule::missedMusts() const {
    Sequence missed;
    for (int position = 0; position < size() && instance().hasSteering(); ++position)
        if (status(position) != JobStatus::OnTime && instance().steering(jobAt(position)).must)
            missed.push_back(jobAt(position));
    return missed;
}

} // namespace jitflow
