#pragma once

#include "core/solvers/goals/goal.h"
#include "core/solvers/goals/trial_times.h"

namespace jitflow::goals {

/// What all walks of one request have in common.
struct Setting {
    /// `from` is the plan from which moves are counted. The request's instance must outlive it.
    Setting(const SolveRequest& request, const Timetable& from);

    const Instance& instance;
    /// Its jobs' deadlines include their caps.
    Problem problem;
    std::vector<Task> tasks;
    /// A row per job, by machine. They are copied side by side for the sake of the cache.
    std::vector<Time> lengths;
    Plan present;
    Time makespan;
    /// The working time that the busiest stage needs for an average job.
    double pace = 1;
    /// What one job's place or fate is worth in each measure.
    ByMeasure<double> units;

    Plan planOf(const Timetable& timetable) const;
    Time lengthOf(int job, int machine) const { return lengths[job * problem.start.size() + machine]; }
    Time finalWaitOf(int job) const { return problem.stage(problem.jobs[job].lastStage).wait; }
    /// On the clock of the first machine at the job's last stage.
    Time workBy(int job, Time time) const {
        const std::vector<MachineClock>& clocks = problem.shop->clocks;
        return clocks.empty()
                   ? time
                   : clocks[problem.stage(problem.jobs[job].lastStage).first].working().workBy(time);
    }
};

} // namespace jitflow::goals
