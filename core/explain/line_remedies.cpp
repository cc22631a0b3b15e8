#include "core/explain/line_remedies.h"

#include "core/solvers/base/sort_jobs.h"
#include "core/solvers/line/problem/inserter.h"

#include <algorithm>
#include <utility>

namespace jitflow::line {
namespace {

/// Puts one job of a schedule somewhere else.
class Mover {
public:
    Mover(const Schedule& schedule, JobIndex job)
        : schedule_(schedule), request_{.instance = schedule.instancePtr(),
                                        .options = {.hold = schedule.hold()},
                                        .current = schedule.sequence(),
                                        .currentQueues = schedule.decisions().queues},
          problem_(problemOf(request_)), plan_(planOf(problem_, schedule)), queues_(problem_),
          inserter_(queues_, random_), omitted_(problem_.size()) {
        request_.options.objective = schedule.objective();
        for (int index = 0; index < problem_.size(); ++index) {
            job_ = problem_.jobs[index].original == job ? index : job_;
            queues_.setDeadline(index, tardy(index) ? never : problem_.jobs[index].due);
        }
    }

    SchedulePtr sooner() {
        return job_ >= 0 && fitsBy(schedule_.finish(problem_.jobs[job_].original) - 1) ? result() : nullptr;
    }

    SchedulePtr trade(const std::stop_token& stop) {
        std::vector<int> byCost;
        for (int index = 0; index < problem_.size(); ++index) {
            omitted_[index] = tardy(index);
            if (!tardy(index) && !problem_.jobs[index].must())
                byCost.push_back(index);
        }
        sortJobs(byCost, [&](int index) { return cost(index); });
        dropUntilItFits(byCost, stop);
        for (int count = 0; count <= 2; ++count)
            dropCheapest(byCost, count, 0, stop);
        if (!best_)
            return nullptr;
        queues_.load(*best_);
        return result();
    }

private:
    bool tardy(int index) const {
        return schedule_.status(problem_.jobs[index].original) == JobStatus::Tardy;
    }
    Weight cost(int index) const {
        return schedule_.instance().cost(problem_.jobs[index].original, schedule_.objective());
    }

    bool fitsBy(Time deadline) {
        effort_ -= problem_.size() * problem_.stageCount() + 100;
        omitted_[job_] = true;
        queues_.setDeadline(job_, deadline);
        queues_.load(plan_, omitted_);
        return inserter_.insertSoonest(job_);
    }

    bool tryWithoutOmitted(Weight lost) {
        if (!fitsBy(problem_.jobs[job_].due))
            return false;
        if (lost < leastLost_) {
            leastLost_ = lost;
            queues_.store(best_.emplace());
        }
        return true;
    }

    /// All that are in the line with it give way. Then each comes back, the dearest first, if it still fits.
    void dropUntilItFits(std::vector<int> jobs, const std::stop_token& stop) {
        std::erase_if(jobs, [&](int index) {
            const JobIndex other = problem_.jobs[index].original;
            return schedule_.finish(other) < problem_.jobs[job_].ready ||
                   schedule_.start(other) > problem_.jobs[job_].due;
        });
        const std::vector<char> before = omitted_;
        Weight lost = 0;
        for (const int index : jobs) {
            omitted_[index] = true;
            lost += cost(index);
        }
        const bool possible = tryWithoutOmitted(lost);
        for (auto index = jobs.rbegin();
             possible && index != jobs.rend() && effort_ > 0 && !stop.stop_requested(); ++index) {
            omitted_[*index] = false;
            omitted_[*index] = !tryWithoutOmitted(lost - cost(*index));
            lost -= omitted_[*index] ? 0 : cost(*index);
        }
        omitted_ = before;
    }

    void dropCheapest(std::span<const int> jobs, int count, Weight lost, const std::stop_token& stop) {
        if (count == 0)
            tryWithoutOmitted(lost);
        for (; count > 0 && !jobs.empty() && lost + cost(jobs[0]) < leastLost_ && effort_ > 0 &&
               !stop.stop_requested();
             jobs = jobs.subspan(1)) {
            omitted_[jobs[0]] = true;
            dropCheapest(jobs.subspan(1), count - 1, lost + cost(jobs[0]), stop);
            omitted_[jobs[0]] = false;
        }
    }

    SchedulePtr result() const {
        Plan plan;
        queues_.store(plan);
        return scheduleOf(problem_, plan, request_);
    }

    const Schedule& schedule_;
    SolveRequest request_;
    Problem problem_;
    Plan plan_;
    QueuePlan queues_;
    Random random_{1};
    Inserter inserter_;
    /// Below 0 if it is frozen.
    int job_ = -1;
    std::vector<char> omitted_;
    std::int64_t effort_ = 10'000'000;
    Weight leastLost_ = infeasible;
    std::optional<Plan> best_;
};

/// A time that must be kept, and the job that is late otherwise.
using Limit = std::pair<Time, JobIndex>;

} // namespace

SchedulePtr findSooner(const Schedule& schedule, JobIndex job) {
    return Mover(schedule, job).sooner();
}

SchedulePtr findTrade(const Schedule& schedule, JobIndex job, const std::stop_token& stop) {
    return Mover(schedule, job).trade(stop);
}

std::optional<Slip> findSlip(const Schedule& schedule, JobIndex job) {
    const Instance& instance = schedule.instance();
    std::vector<Limit> jobNeeded;
    for (const JobIndex each : instance.jobs()) {
        const bool bound = schedule.status(each) != JobStatus::Tardy && instance.job(each).hasDueDate();
        jobNeeded.emplace_back(bound ? instance.job(each).due : 2 * endOfTime, each);
    }
    Slip slip{endOfTime, job};
    for (MachineIndex machine(instance.machineCount() - 1); machine >= 0; --machine) {
        const StageIndex stage = instance.stageOf(machine);
        const std::span<const JobIndex> queue = schedule.openQueue(machine);
        Limit machineNeeded(2 * endOfTime, job);
        for (std::size_t place = queue.size(); place-- > 0;) {
            const JobIndex each = queue[place];
            const Time needed = jobNeeded[each].first - instance.stage(stage).wait;
            const JobIndex cause =
                needed <= machineNeeded.first ? jobNeeded[each].second : machineNeeded.second;
            const Latest latest = latestPlacement(
                instance.line().clocks[machine], needed, machineNeeded.first, instance.timeOn(each, machine),
                {schedule.changeover(each, stage), instance.stage(stage).changeoverNeedsJob});
            jobNeeded[each] = {latest.jobReady, cause};
            machineNeeded = {latest.machineFree, cause};
            if (const Time room = latest.start - schedule.start(each, stage);
                each == job && room < slip.amount)
                slip = {room, cause,
                        cause == job ? schedule.machineOf(job, instance.lastStageOf(job)) : machine};
        }
    }
    return slip.amount < endOfTime ? std::optional(slip) : std::nullopt;
}

} // namespace jitflow::line
