#include "core/solvers/line/problem/incumbent.h"

#include <utility>

namespace jitflow::line {

void Incumbent::offer(Plan plan, int rank) {
    if (!problem_.rejects() && std::ssize(plan.order) < problem_.size())
        plan = followedBy(problem_, plan, leftOut(problem_, plan));
    const std::pair merit(problem_.withBase(penaltyOf(problem_, plan)), rank);
    const std::scoped_lock lock(mutex_);
    if (plan.inOrder && merit < bestInOrder_.merit)
        bestInOrder_ = {plan, merit};
    if (merit < best_.merit) {
        best_ = {std::move(plan), merit};
        penalty_ = merit.first;
    }
}

void Incumbent::raiseBound(Weight bound) {
    const std::scoped_lock lock(mutex_);
    bound_ = std::max(bound_.load(), bound);
}

std::optional<Plan> Incumbent::best() const {
    const std::scoped_lock lock(mutex_);
    return best_.plan;
}

std::optional<Plan> Incumbent::bestInOrder() const {
    const std::scoped_lock lock(mutex_);
    return bestInOrder_.plan;
}

} // namespace jitflow::line
