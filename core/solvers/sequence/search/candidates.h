#pragma once

#include "core/solvers/sequence/search/time_prices.h"

#include <array>
#include <queue>

namespace jitflow {

/// The jobs that a beam search may place next: of those that are ready and about worth their price, the ones
/// that are due first. Each keeps its slot for as long as some sequence of the beam could still take it.
class Candidates {
public:
    static constexpr int slots = 160;
    static constexpr int vacant = -1;
    template <typename Value>
    using BySlot = std::array<Value, slots>;

    Candidates(const ReducedProblem& problem, TimePrices& prices);

    int job(int slot) const { return jobs_[slot]; }
    float price(int slot) const { return jobPrices_[slot]; }
    const BySlot<float>& times(int machine) const { return times_[machine]; }
    bool moreToCome() const { return !ready_.empty() || !unready_.empty(); }

    void notePlaced(int slot) { placed_[slot] = true; }
    void vacate(int slot);
    /// Takes in jobs for a first machine that is free from `now`.
    void refill(Time now);
    void reprice();

private:
    void admit(int job, int slot);

    const ReducedProblem& problem_;
    TimePrices& prices_;
    /// The one that is ready soonest is at the back.
    std::vector<int> unready_;
    std::priority_queue<int, std::vector<int>, std::greater<>> ready_;
    BySlot<int> jobs_;
    BySlot<float> jobPrices_{};
    /// Whether any sequence has taken it.
    BySlot<bool> placed_{};
    std::vector<BySlot<float>> times_;
};

} // namespace jitflow
