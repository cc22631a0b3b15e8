#include "core/solvers/line/proof/demand.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace jitflow::line {
namespace {

class JobSearch {
public:
    explicit JobSearch(Demand& demand)
        : demand_(demand), problem_(demand.problem()), machines_(problem_.start), byDate_(problem_.allJobs()),
          chosen_(problem_.size(), std::vector<int>(problem_.stageCount())) {
        std::sort(byDate_.begin(), byDate_.end(), [&](int a, int b) {
            return std::pair(problem_.jobs[a].deadline, problem_.jobs[a].due) <
                   std::pair(problem_.jobs[b].deadline, problem_.jobs[b].due);
        });
    }

    Finding run() {
        const bool found = extend(demand_.all(), 0);
        Plan plan = emptyPlan(problem_);
        for (const int job : order_)
            plan.append(problem_, job, chosen_[job]);
        return demand_.finding(found, std::move(plan));
    }

private:
    /// How some jobs have left the machines.
    struct Visit {
        std::vector<MachineState> machines;
        Weight tardiness;
    };

    bool isPromising(JobMask left, Weight tardiness) const {
        JobTimes times{};
        forEachIn(left, [&](int job) { times[job] = problem_.jobs[job].ready; });
        for (int stage = 0; stage < problem_.stageCount(); ++stage) {
            if (demand_.overloads(stage, left, times, machines_))
                return false;
            for (JobMask jobs = left & demand_.visitors(stage); jobs != 0; jobs &= jobs - 1) {
                const int job = std::countr_zero(jobs);
                const Time end = demand_.soonestEnd(job, stage, times[job], machines_);
                if (end > demand_.latestEnd(job, stage))
                    return false;
                tardiness += stage == problem_.jobs[job].lastStage ? demand_.tardiness(job, stage, end) : 0;
                times[job] = end + problem_.stage(stage).wait;
            }
        }
        return demand_.affords(tardiness);
    }

    /// False if the same jobs have been placed before, in a way that is no worse.
    bool isNew(JobMask left, Weight tardiness) {
        constexpr std::size_t mostStatesRemembered = 4'000'000;
        constexpr std::size_t mostPerSet = 200;
        const auto noLater = [](const MachineState& then, const MachineState& now) {
            return then.free <= now.free && then.family == now.family;
        };
        const auto known = visits_.find(left);
        if (known != visits_.end() &&
            std::any_of(known->second.begin(), known->second.end(), [&](const Visit& visit) {
                return visit.tardiness <= tardiness &&
                       std::equal(visit.machines.begin(), visit.machines.end(), machines_.begin(), noLater);
            }))
            return false;
        if (remembered_ < mostStatesRemembered && visits_[left].size() < mostPerSet) {
            visits_[left].push_back({machines_, tardiness});
            remembered_ += machines_.size() + 8;
        }
        return true;
    }

    bool extend(JobMask left, Weight tardiness) {
        if (!demand_.keepGoing() || !isPromising(left, tardiness) || !isNew(left, tardiness))
            return false;
        for (const int job : byDate_) {
            if ((left & bitOf(job)) == 0)
                continue;
            order_.push_back(job);
            if (placeFrom(job, 0, problem_.jobs[job].ready, left & ~bitOf(job), tardiness))
                return true;
            order_.pop_back();
        }
        return left == 0;
    }

    bool placeFrom(int index, int stage, Time arrival, JobMask left, Weight tardiness) {
        const OpenJob& job = problem_.jobs[index];
        if (stage > job.lastStage)
            return extend(left, tardiness + demand_.tardiness(index, job.lastStage,
                                                              arrival - problem_.stage(job.lastStage).wait));
        if (job.skips(stage))
            return placeFrom(index, stage + 1, arrival, left, tardiness);
        for (int machine = problem_.stage(stage).first; machine < problem_.stage(stage).last; ++machine) {
            if (job.times[machine] == noTime || !demand_.keepGoing())
                continue;
            const MachineState state = machines_[machine];
            const Time end = problem_.place(job, stage, machine, arrival, state).end;
            machines_[machine].take(job.families[stage], end);
            chosen_[index][stage] = machine;
            if (end <= demand_.latestEnd(index, stage) &&
                placeFrom(index, stage + 1, end + problem_.stage(stage).wait, left, tardiness))
                return true;
            machines_[machine] = state;
        }
        return false;
    }

    Demand& demand_;
    const Problem& problem_;
    std::vector<MachineState> machines_;
    std::vector<int> byDate_;
    std::vector<int> order_;
    /// By job and stage.
    std::vector<std::vector<int>> chosen_;
    /// By the jobs that are left.
    std::unordered_map<JobMask, std::vector<Visit>> visits_;
    std::size_t remembered_ = 0;
};

} // namespace

Finding searchByJob(Demand& demand) {
    return JobSearch(demand).run();
}

} // namespace jitflow::line
