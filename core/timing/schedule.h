#pragma once

#include "core/timing/timetable.h"

#include <utility>

namespace jitflow {

/// The figures by which a schedule is judged.
struct Measures {
    /// In the instance's penalty scale for the objective.
    Weight penalty = 0;
    int onTime = 0;
    int early = 0;
    int tardy = 0;
    Time maxTardiness = 0;
    /// The least slack among the on-time jobs.
    std::optional<Time> minSlack;
    /// Sums can outgrow the integers, so these are real numbers in the user's units.
    double totalTardiness = 0;
    double weightedTardiness = 0;
    double meanSlack = 0;
};

/// A penalty with one more job that finishes then.
inline Weight penaltyWith(Weight penalty, const Instance& instance, Objective objective, JobIndex job,
                          Time finish) {
    const Time tardiness = std::max<Time>(0, finish - instance.job(job).due);
    switch (objective) {
    case Objective::Makespan: return std::max(penalty, finish);
    case Objective::MaxTardiness: return std::max(penalty, tardiness);
    case Objective::Tardiness: return penalty + instance.cost(job, objective) * tardiness;
    default:
        return penalty +
               (statusAt(instance.job(job), finish) == JobStatus::OnTime ? 0 : instance.cost(job, objective));
    }
}

/// Of some or all jobs, in the instance's penalty scale. Throws InputError if it might not fit an integer.
Weight penaltyOf(const Timetable& timetable, Objective objective);

/// A timetable of every job, with the measures that follow from its times. Unlike a mere timetable, it starts
/// late if its instance asks for that.
class Schedule : public Timetable {
public:
    /// Throws std::invalid_argument unless the sequence holds every job once.
    Schedule(InstancePtr instance, Decisions decisions, HoldRule hold, Objective objective);
    Schedule(InstancePtr instance, Sequence sequence, HoldRule hold, Objective objective)
        : Schedule(std::move(instance), Decisions{std::move(sequence)}, hold, objective) {}

    Objective objective() const { return objective_; }
    const Measures& measures() const { return measures_; }
    Weight penalty() const { return measures_.penalty; }
    Scale penaltyScale() const { return instance().penaltyScale(objective_); }
    /// The share of its working time, up to the makespan, in which the machine runs jobs.
    double utilisation(MachineIndex machine) const;
    /// The jobs that must be on time, and are not.
    JobList missedMusts() const;
    /// The jobs that are tardier than their caps allow.
    JobList missedCaps() const;

private:
    Objective objective_;
    Measures measures_;
};

using SchedulePtr = std::shared_ptr<const Schedule>;

} // namespace jitflow
