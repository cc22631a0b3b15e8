#pragma once

#include "core/solvers/sequence/problem/reduced_problem.h"

#include <atomic>
#include <mutex>

namespace jitflow {

/// The best sequence and the best bound so far, in a problem's costs. Any thread may use it.
class Incumbent {
public:
    explicit Incumbent(const ReducedProblem& problem) : problem_(problem), lost_(problem.totalCost()) {}

    /// Keeps the sequence if it is better. Throws std::logic_error if one of its jobs is in fact late.
    bool offer(const OnTimeSequence& sequence);
    /// No sequence that beats the best one loses less than this.
    void raiseBound(Weight bound);

    Weight lost() const { return lost_; }
    Weight bound() const { return std::min(bound_.load(), lost()); }
    bool proven() const { return bound_ >= lost_; }
    OnTimeSequence best() const;

private:
    const ReducedProblem& problem_;
    mutable std::mutex mutex_;
    OnTimeSequence best_;
    std::atomic<Weight> lost_;
    std::atomic<Weight> bound_ = 0;
};

} // namespace jitflow
