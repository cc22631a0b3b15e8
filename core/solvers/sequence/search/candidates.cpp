#include "core/solvers/sequence/search/candidates.h"

#include "core/solvers/base/sort_jobs.h"

#include <numeric>

namespace jitflow {

Candidates::Candidates(const ReducedProblem& problem, TimePrices& prices)
    : problem_(problem), prices_(prices), unready_(problem.size()), times_(problem.machines()) {
    jobs_.fill(vacant);
    std::iota(unready_.begin(), unready_.end(), 0);
    sortJobs(unready_, [&](int job) { return -problem.entryAt(job); });
}

void Candidates::vacate(int slot) {
    prices_.setWaiting(std::exchange(jobs_[slot], vacant), false);
    placed_[slot] = false;
}

void Candidates::admit(int job, int slot) {
    // A job that costs a little less than its price may still pay, by filling idle time.
    constexpr double leastWorth = 0.9;
    const double price = prices_.priceOf(job);
    if (problem_.moderateCost(job) < leastWorth * price) {
        prices_.setWaiting(job, false);
        return;
    }
    if (jobs_[slot] != vacant)
        ready_.push(jobs_[slot]);
    jobs_[slot] = job;
    jobPrices_[slot] = static_cast<float>(price);
    for (int machine = 0; machine < problem_.machines(); ++machine)
        times_[machine][slot] = static_cast<float>(problem_.times(job)[machine]);
}

void Candidates::refill(Time now) {
    // Waiting for a job can pay, so some come in before they are ready.
    constexpr std::ptrdiff_t fewest = 4;
    const Time soon = now + static_cast<Time>(3 * problem_.meanTime());
    const std::ptrdiff_t held = slots - std::count(jobs_.begin(), jobs_.end(), vacant);
    for (; !unready_.empty() &&
           (problem_.entryAt(unready_.back()) <= soon || held + std::ssize(ready_) < fewest);
         unready_.pop_back())
        ready_.push(unready_.back());

    while (!ready_.empty()) {
        auto slot = static_cast<int>(std::find(jobs_.begin(), jobs_.end(), vacant) - jobs_.begin());
        // The job that is due last gives way to one that is due sooner.
        for (int other = 0, latest = slot < slots ? problem_.size() : ready_.top(); other < slots; ++other) {
            if (!placed_[other] && jobs_[other] > latest) {
                latest = jobs_[other];
                slot = other;
            }
        }
        if (slot == slots)
            return;
        const int next = ready_.top();
        ready_.pop();
        admit(next, slot);
    }
}

void Candidates::reprice() {
    for (int slot = 0; slot < slots; ++slot)
        if (jobs_[slot] != vacant)
            jobPrices_[slot] = static_cast<float>(prices_.priceOf(jobs_[slot]));
}

} // namespace jitflow
