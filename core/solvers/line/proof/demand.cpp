#include "core/solvers/line/proof/demand.h"

#include "core/solvers/base/sort_jobs.h"

#include <algorithm>
#include <utility>

namespace jitflow::line {

Demand::Demand(const Problem& problem, Weight mostTardiness, const KeepGoing& keepGoing)
    : problem_(problem), mostTardiness_(mostTardiness), keepGoing_(keepGoing), monotone_(isMonotone(problem)),
      visitors_(problem.stageCount()), byUrgency_(visitors_.size()), latestEnds_(visitors_.size()),
      tails_(visitors_.size()) {
    for (int index = 0; index < problem.size(); ++index) {
        const OpenJob& job = problem.jobs[index];
        all_ |= bitOf(index);
        Time needed = job.deadline;
        for (int stage = problem.stageCount() - 1; stage >= 0; --stage) {
            tails_[stage][index] = problem.tail(job, stage);
            if (job.skips(stage))
                continue;
            visitors_[stage] |= bitOf(index);
            byUrgency_[stage].push_back(index);
            const Time end = latestEnds_[stage][index] =
                std::exchange(needed, -1) - problem.stage(stage).wait;
            for (int machine = problem.stage(stage).first; machine < problem.stage(stage).last; ++machine)
                if (job.times[machine] != noTime && end >= 0)
                    needed = std::max(needed, problem.withClocks([&](const auto& clocks) {
                        return clocks[machine].startFor(end, job.times[machine]);
                    }));
        }
    }
    for (int stage = 0; stage < problem.stageCount(); ++stage)
        sortJobs(byUrgency_[stage],
                 [&](int job) { return std::pair(latestEnd(job, stage), problem.jobs[job].due); });
}

Weight Demand::tardiness(int job, int stage, Time end) const {
    const OpenJob& about = problem_.jobs[job];
    return mostTardiness_ == infeasible
               ? 0
               : about.tardinessCost(std::max(about.alone, end + tails_[stage][job]));
}

Time Demand::soonestEnd(int job, int stage, int machine, Time arrival, MachineState state) const {
    const OpenJob& about = problem_.jobs[job];
    if (about.times[machine] == noTime || state.free == never)
        return never;
    return problem_.place(about, stage, machine, arrival, monotone_ ? state : MachineState{state.free}).end;
}

Time Demand::soonestEnd(int job, int stage, Time arrival, std::span<const MachineState> machines) const {
    Time soonest = never;
    for (int machine = problem_.stage(stage).first; machine < problem_.stage(stage).last; ++machine)
        soonest = std::min(soonest, soonestEnd(job, stage, machine, arrival, machines[machine]));
    return soonest;
}

bool Demand::overloads(int stage, JobMask jobs, const JobTimes& arrivals,
                       std::span<const MachineState> machines) const {
    const Shop::Stage& rules = problem_.stage(stage);
    for (JobMask heads = jobs &= visitors_[stage]; heads != 0; heads &= heads - 1) {
        const Time head = arrivals[std::countr_zero(heads)];
        Time work = 0;
        for (const int job : byUrgency_[stage]) {
            if ((jobs & bitOf(job)) == 0 || arrivals[job] < head)
                continue;
            Time left = work += problem_.jobs[job].shortest[stage];
            for (int machine = rules.first; machine < rules.last && left > 0; ++machine)
                left -= std::max<Time>(0, latestEnd(job, stage) - std::max(head, machines[machine].free));
            if (left > 0)
                return true;
        }
    }
    return false;
}

bool Demand::keepGoing() {
    constexpr int nodesBetweenQuestions = 128;
    stopped_ = stopped_ || (++nodes_ % nodesBetweenQuestions == 0 && !keepGoing_());
    return !stopped_;
}

Finding Demand::finding(bool found, Plan plan) const {
    if (found)
        return {Answer::Yes, std::move(plan)};
    return {stopped_ ? Answer::Unknown : Answer::No};
}

} // namespace jitflow::line
