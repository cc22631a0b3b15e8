#include "core/solvers/goals/setting.h"

namespace jitflow::goals {

Setting::Setting(const SolveRequest& request, const Timetable& from)
    : instance(*request.instance), problem(line::problemOf(request)), tasks(tasksOf(problem)),
      present(planOf(from)), makespan(from.makespan()) {
    const double jobs = instance.jobCount();
    double cost = 0;
    double weight = 0;
    for (OpenJob& job : problem.jobs) {
        job.deadline = instance.deadline(job.original);
        lengths.insert(lengths.end(), job.times, job.times + instance.machineCount());
        cost += static_cast<double>(job.cost) / problem.size();
        weight += static_cast<double>(instance.job(job.original).weight) / problem.size();
    }
    double changeover = 1;
    double stretch = 1;
    for (const StageIndex stage : instance.stages()) {
        const IndexRange<MachineIndex> machines = instance.machinesAt(stage);
        changeover =
            std::max(changeover, static_cast<double>(problem.stage(stage).changeovers->longest()) / 2);
        if (const double own = static_cast<double>(instance.stageLoad(stage)) / machines.size() / jobs;
            own > pace) {
            pace = own;
            stretch = static_cast<double>(makespan + 1) /
                      static_cast<double>(instance.clock(machines.first).workBy(makespan) + 1);
        }
    }
    const double delay = pace * stretch;
    cost = cost > 0 ? cost : 1;
    units[Measure::Overshoot] = units[Measure::LargestTardiness] = delay;
    units[Measure::Expected] = cost;
    units[Measure::Tardiness] = (weight > 0 ? weight : 1) * delay;
    units[Measure::Penalty] = (problem.minimax() ? 1 : cost) * (problem.rejects() ? 1 : delay);
    units[Measure::Moves] = 1;
    units[Measure::Changeovers] = changeover;
}

Plan Setting::planOf(const Timetable& timetable) const {
    Plan plan = line::planOf(problem, timetable);
    if (instance.isClassicAhead())
        plan.queues.clear();
    return plan;
}

} // namespace jitflow::goals
