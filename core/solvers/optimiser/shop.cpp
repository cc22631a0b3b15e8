#include "core/solvers/optimiser/shop.h"

#include "core/solvers/sort_jobs.h"

#include <numeric>

namespace jitflow {

Shop::Shop(const Timing& timing, std::vector<Time> freeAtStart)
    : timing_(timing), freeAtStart_(std::move(freeAtStart)), times_(0, machines()) {}

Shop::Shop(const SolveRequest& request)
    : Shop(request.timing(), std::vector<Time>(request.instance->machineCount())) {
    const Instance& instance = *request.instance;
    Order open;
    Weight divisor = 0;
    std::vector<Time> ends(machines());
    for (JobIndex job = 0; job < instance.jobCount(); ++job) {
        const Weight cost = instance.cost(job, request.options.objective);
        if (timing_.advance(job, freeAtStart_, ends) > instance.job(job).due) {
            certainPenalty_ += cost;
        } else if (cost > 0) {
            open.push_back(job);
            divisor = std::gcd(divisor, cost);
        }
    }
    costUnit_ = std::max<Weight>(1, divisor);

    sortJobs(open, [&](JobIndex job) { return instance.job(job).due; });
    jobs_.reserve(open.size());
    times_.reserve(open.size());
    for (const JobIndex job : open) {
        jobs_.push_back({job, instance.cost(job, request.options.objective) / costUnit_,
                         instance.job(job).due, instance.totalTime(job), timing_.readyFirst(job),
                         timing_.readyLast(job)});
        times_.append(instance.times(job));
    }
    addUp();
}

Shop Shop::part(int first, int last) const {
    Shop result(timing_, freeAtStart_);
    result.jobs_.assign(jobs_.begin() + first, jobs_.begin() + last);
    for (int job = first; job < last; ++job)
        result.times_.append(times(job));
    result.addUp();
    return result;
}

void Shop::addUp() {
    Time totalWork = 0;
    for (const Entry& job : jobs_) {
        totalCost_ += job.cost;
        totalWork += job.work;
    }
    meanTime_ = std::max(1.0, static_cast<double>(totalWork) / std::max(1, size()) / machines());
}

void Shop::operationWindows(int job, std::span<Time> earliestStarts, std::span<Time> latestEnds) const {
    advance(job, freeAtStart_, earliestStarts);
    std::fill(latestEnds.begin(), latestEnds.end(), endOfTime);
    retreat(job, latestEnds, latestEnds);
    for (int machine = 0; machine < machines(); ++machine) {
        earliestStarts[machine] -= times(job)[machine];
        latestEnds[machine] += times(job)[machine];
    }
}

Weight Shop::lostBy(const Sequence& sequence) const {
    Weight lost = totalCost_;
    for (const int job : sequence)
        lost -= cost(job);
    return lost;
}

Sequence Shop::onTimeIn(const Order& order) const {
    std::vector<std::optional<int>> numbers(timing_.instance().jobCount());
    for (int job = 0; job < size(); ++job)
        numbers[original(job)] = job;

    // Late jobs take their time here too, so that the result keeps all that the order itself keeps.
    Sequence sequence;
    std::vector<Time> freeAt = freeAtStart_;
    for (const JobIndex index : order)
        if (const std::optional<int> job = numbers[index]; job && advance(*job, freeAt, freeAt) <= due(*job))
            sequence.push_back(*job);
    return sequence;
}

} // namespace jitflow
