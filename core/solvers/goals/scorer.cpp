#include "core/solvers/goals/scorer.h"

#include "core/solvers/goals/goal_params.h"

namespace jitflow::goals {
namespace {

/// The rule for TrialTimes with the times as planned.
template <typename Clocks>
struct PlannedTimes {
    const Setting& setting;
    Clocks clocks;

    Time place(int cell, int machine, Time previousEnd, Time free, Changeover changeover) const {
        const Task& task = setting.tasks[cell];
        return placeOperation(clocks[machine], std::max(previousEnd + task.wait, task.ready), free,
                              setting.problem.jobs[task.job].times[machine], changeover)
            .end;
    }
    static bool same(Time first, Time second) { return first == second; }
};

} // namespace

Scorer::Scorer(const Setting& setting, const Goal& goal, Random& random)
    : setting_(setting), goal_(goal), times_(setting.problem, setting.tasks, std::identity()) {
    const Instance& instance = setting.instance;
    for (int index = 0; index < setting.problem.size(); ++index) {
        const OpenJob& job = setting.problem.jobs[index];
        const Job& dates = instance.job(job.original);
        stakes_.push_back({setting.finalWaitOf(index), dates.due, job.deadline, static_cast<double>(job.cost),
                           static_cast<double>(dates.weight)});
        // Before the first timing, every operation ends at 0.
        count(index, 0, 1);
    }
    score_ = trial_;
    if (goal.involves(Measure::Expected))
        risk_.emplace(setting, random);
    if (goal.involves(Measure::Moves))
        moves_.emplace(setting.problem.size(),
                       instance.overtaking() ? MoveFinder::List() : setting.present.order,
                       instance.isLine() ? setting.present.queues : std::vector<MoveFinder::List>());
}

void Scorer::count(int job, Time end, double sign) {
    const Stakes& stakes = stakes_[job];
    const Time finish = end + stakes.finalWait;
    if (finish <= stakes.due)
        return;
    const auto tardiness = static_cast<double>(finish - stakes.due);
    trial_[Measure::Overshoot] += sign * static_cast<double>(std::max<Time>(0, finish - stakes.deadline));
    trial_[Measure::Tardiness] += sign * stakes.weight * tardiness;
    if (!setting_.problem.rejects()) {
        trial_[Measure::Penalty] += sign * stakes.cost * tardiness;
        return;
    }
    const auto missedWork =
        static_cast<double>(setting_.workBy(job, finish) - setting_.workBy(job, stakes.due));
    const double grade =
        std::min(1.0, goalParams.missShare + missedWork / (goalParams.nearMissReach * setting_.pace));
    trial_[Measure::Penalty] += sign * stakes.cost;
    trial_.gradedPenalty += sign * stakes.cost * grade;
}

double Scorer::largestLateness(bool byDueDates) const {
    Time largest = 0;
    for (int job = 0; job < std::ssize(stakes_); ++job)
        largest = std::max(largest, finishOf(job) - (byDueDates ? stakes_[job].due : 0));
    return static_cast<double>(largest);
}

const Score& Scorer::scoreTimes(const TrialQueues& queues) {
    const Problem& problem = setting_.problem;
    problem.withClocks([&](auto clocks) {
        times_.retime(queues, PlannedTimes<decltype(clocks)>{setting_, clocks});
    });
    Time changeovers = 0;
    for (const int cell : times_.changed()) {
        changeovers += times_.now(cell).changeover - times_.former(cell).changeover;
        if (const Task& task = setting_.tasks[cell]; task.next < 0) {
            count(task.job, times_.former(cell).end, -1);
            count(task.job, times_.now(cell).end, 1);
        }
    }
    trial_[Measure::Changeovers] += static_cast<double>(changeovers);
    if (problem.minimax())
        trial_[Measure::Penalty] = std::max(static_cast<double>(problem.base),
                                            largestLateness(problem.objective != Objective::Makespan));
    if (goal_.involves(Measure::LargestTardiness))
        trial_[Measure::LargestTardiness] = largestLateness(true);
    return trial_;
}

const Score& Scorer::scoreTheRest(const TrialQueues& queues) {
    if (risk_)
        trial_[Measure::Expected] = risk_->retime(queues);
    if (moves_)
        trial_[Measure::Moves] =
            static_cast<double>(moves_->moved(queues.plan().order, queues.plan().queues).size());
    return trial_;
}

void Scorer::keep() {
    score_ = trial_;
    times_.keep();
    if (risk_)
        risk_->keep();
}

void Scorer::undo() {
    trial_ = score_;
    times_.undo();
    if (risk_)
        risk_->undo();
}

} // namespace jitflow::goals
