#include "core/solvers/goals/scorer.h"

#include "core/solvers/goals/goal_params.h"

namespace jitflow::goals {
namespace {

/// The rule for TrialTimes with the times as planned.
template <typename Clocks>
struct PlannedTimes {
    const Setting& setting;
    const Time* ready;
    Clocks clocks;

    Time place(int cell, int job, int machine, Time previousEnd, Time free, Changeover changeover) const {
        return placeOperation(clocks[machine], std::max(previousEnd + setting.tasks[cell].wait, ready[cell]),
                              free, setting.lengthOf(job, machine), changeover)
            .end;
    }
    static bool same(Time first, Time second) { return first == second; }
};

} // namespace

Scorer::Scorer(const Setting& setting, const Goal& goal, Random& random)
    : setting_(setting), goal_(goal),
      sharedClock_(setting.instance.hasCalendars() && runsOnOneClock(setting.instance)
                       ? &setting.problem.shop->clocks.front().working()
                       : nullptr),
      finishes_(setting.problem.size(), -endOfTime),
      times_(setting.problem, setting.tasks, setting.instance.isClassicAhead(),
             [this](Time time) { return moment(time); }) {
    const Instance& instance = setting.instance;
    for (const Task& task : setting.tasks)
        ready_.push_back(moment(task.ready));
    for (int index = 0; index < setting.problem.size(); ++index) {
        const OpenJob& job = setting.problem.jobs[index];
        const Job& dates = instance.job(job.original);
        stakes_.push_back({setting.finalWaitOf(index), dates.due, setting.workBy(index, dates.due),
                           farFrom(index, dates.due), job.deadline, static_cast<double>(job.cost),
                           static_cast<double>(dates.weight)});
    }
    if (goal.involves(Measure::Expected))
        risk_.emplace(setting, random);
    if (goal.involves(Measure::Moves))
        moves_.emplace(setting.problem.size(),
                       instance.overtaking() ? MoveFinder::List() : setting.present.order,
                       setting.present.queues);
}

Time Scorer::farFrom(int job, Time due) const {
    const double reach = setting_.problem.rejects() ? goalParams.nearMissReach * setting_.pace : 0;
    Time delay = 1;
    while (due + delay < endOfTime &&
           static_cast<double>(setting_.workBy(job, due + delay) - setting_.workBy(job, due)) < reach)
        delay *= 2;
    return due + delay;
}

inline void Scorer::recount(int job, Time former, Time finish) {
    const Stakes& stakes = stakes_[job];
    if (std::min(former, finish) >= stakes.farFrom && std::max(former, finish) <= stakes.deadline) {
        const auto change = static_cast<double>(finish - former);
        trial_[Measure::Tardiness] += stakes.weight * change;
        if (!setting_.problem.rejects())
            trial_[Measure::Penalty] += stakes.cost * change;
        return;
    }
    if (former > stakes.due)
        count(job, former, -1);
    if (finish > stakes.due)
        count(job, finish, 1);
}

/// For a tardy job.
void Scorer::count(int job, Time finish, double sign) {
    const Stakes& stakes = stakes_[job];
    const auto tardiness = static_cast<double>(finish - stakes.due);
    trial_[Measure::Overshoot] += sign * static_cast<double>(std::max<Time>(0, finish - stakes.deadline));
    trial_[Measure::Tardiness] += sign * stakes.weight * tardiness;
    if (!setting_.problem.rejects()) {
        trial_[Measure::Penalty] += sign * stakes.cost * tardiness;
        return;
    }
    const auto missedWork = static_cast<double>(setting_.workBy(job, finish) - stakes.workByDue);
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

template <typename Clocks>
void Scorer::retime(const TrialQueues& queues, const Clocks& clocks) {
    times_.retime(queues, PlannedTimes<Clocks>{setting_, ready_.data(), clocks}, [&](int job, Time end) {
        const Time finish = (sharedClock_ ? sharedClock_->timeFor(end) : end) + stakes_[job].finalWait;
        const Time former = std::exchange(finishes_[job], finish);
        formerFinishes_.emplace_back(job, former);
        recount(job, former, finish);
    });
}

const Score& Scorer::scoreTimes(const TrialQueues& queues) {
    const Problem& problem = setting_.problem;
    if (sharedClock_)
        retime(queues, NoCalendars());
    else
        problem.withClocks([&](const auto& clocks) { retime(queues, clocks); });
    trial_[Measure::Changeovers] = static_cast<double>(times_.changeoverTime());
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
    formerFinishes_.clear();
    if (risk_)
        risk_->keep();
}

void Scorer::undo() {
    trial_ = score_;
    times_.undo();
    for (const auto& [job, finish] : formerFinishes_)
        finishes_[job] = finish;
    formerFinishes_.clear();
    if (risk_)
        risk_->undo();
}

} // namespace jitflow::goals
