#pragma once

#include "core/solvers/line/problem/plan.h"

#include <atomic>
#include <mutex>
#include <optional>

namespace jitflow::line {

/// The best plan and the best bound so far, as penalties of the whole schedule. Any thread may use it.
class Incumbent {
public:
    explicit Incumbent(const Problem& problem) : problem_(problem) {}

    /// Times the plan, and keeps it if it is better. Among equals the lowest `rank` wins, so that the result
    /// does not depend on which thread came first.
    void offer(Plan plan, int rank = 0);
    /// No plan has a smaller penalty than this, unless it is the best one.
    void raiseBound(Weight bound);

    Weight penalty() const { return penalty_; }
    Weight bound() const { return std::min(bound_.load(), penalty()); }
    bool proven() const { return bound_ >= penalty_; }
    /// None while every plan has missed a must.
    std::optional<Plan> best() const;
    std::optional<Plan> bestInOrder() const;

private:
    /// A plan, with its penalty and rank.
    struct Entry {
        std::optional<Plan> plan = {};
        std::pair<Weight, int> merit = {infeasible, 0};
    };

    const Problem& problem_;
    mutable std::mutex mutex_;
    Entry best_;
    Entry bestInOrder_;
    std::atomic<Weight> penalty_ = infeasible;
    std::atomic<Weight> bound_ = 0;
};

} // namespace jitflow::line
