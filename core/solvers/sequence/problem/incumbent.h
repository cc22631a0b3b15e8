#pragma once

#include "core/solvers/sequence/problem/reduced_problem.h"

#include <atomic>
#include <mutex>

namespace jitflow {

/// The best sequence and the best bound so far, in a shop's costs. Any thread may use it.
class Incumbent {
public:
    explicit Incumbent(const Shop& shop) : shop_(shop), lost_(shop.totalCost()) {}

    /// Keeps the sequence if it is better. Throws std::logic_error if one of its jobs is in fact late.
    bool offer(const Sequence& sequence);
    /// No sequence that beats the best one loses less than this.
    void raiseBound(Weight bound);

    Weight lost() const { return lost_; }
    Weight bound() const { return std::min(bound_.load(), lost()); }
    bool proven() const { return bound_ >= lost_; }
    Sequence best() const;

private:
    const Shop& shop_;
    mutable std::mutex mutex_;
    Sequence best_;
    std::atomic<Weight> lost_;
    std::atomic<Weight> bound_ = 0;
};

} // namespace jitflow
