#pragma once

#include "core/solvers/line/problem/problem.h"

#include <vector>

namespace jitflow::line {

/// The queues of some or all of a problem's jobs.
struct Plan {
    /// The jobs that it holds.
    std::vector<int> order = {};
    /// By machine.
    std::vector<std::vector<int>> queues = {};
    /// Whether every queue follows `order`.
    bool inOrder = true;

    /// Behind the others. `machines` is by stage.
    void append(const Problem& problem, int job, std::span<const int> machines);
};

/// What follows from a plan.
struct PlanTimes {
    /// By job.
    std::vector<Time> finishes;
    /// As it leaves them.
    std::vector<MachineState> machines;
};

Plan emptyPlan(const Problem& problem);
PlanTimes timesOf(const Problem& problem, const Plan& plan);
/// As Problem::penalty.
Weight penaltyOf(const Problem& problem, const Plan& plan);

/// The jobs that the plan leaves out, with the most weight for their work first.
std::vector<int> leftOut(const Problem& problem, const Plan& plan);
/// With these jobs behind the others, each as Problem::append puts it.
Plan followedBy(const Problem& problem, Plan plan, std::span<const int> jobs);
/// Without its late jobs, and without those that turn late when these go.
Plan onTimePart(const Problem& problem, Plan plan);
/// With each job k as numbers[k], or taken out if that is below 0.
Plan renumbered(Plan plan, std::span<const int> numbers);
/// The inverse of a list of some of `count` jobs, for renumbered().
std::vector<int> placesIn(std::span<const int> jobs, int count);

/// The problem's jobs as the timetable has them.
Plan planOf(const Problem& problem, const Timetable& timetable);
/// The frozen jobs, the plan, and then the jobs that it leaves out.
Decisions decisionsOf(const Problem& problem, const Plan& plan, const SolveRequest& request);
/// The same, but where jobs may overtake, the sequence lists the open ones by their first starts.
SchedulePtr scheduleOf(const Problem& problem, const Plan& plan, const SolveRequest& request);

} // namespace jitflow::line
