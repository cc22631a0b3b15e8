#include "core/solvers/sequence/problem/incumbent.h"

#include <stdexcept>

namespace jitflow {

bool Incumbent::offer(const OnTimeSequence& sequence) {
    const Weight lost = problem_.lostBy(sequence);
    if (lost >= lost_)
        return false;
    std::vector<Time> freeAt(problem_.freeAtStart().begin(), problem_.freeAtStart().end());
    for (const int job : sequence)
        if (problem_.passForward(job, freeAt, freeAt) > problem_.due(job))
            throw std::logic_error("a solver took a late job for on time");

    const std::scoped_lock lock(mutex_);
    if (lost >= lost_)
        return false;
    best_ = sequence;
    lost_ = lost;
    return true;
}

void Incumbent::raiseBound(Weight bound) {
    const std::scoped_lock lock(mutex_);
    bound_ = std::max(bound_.load(), bound);
}

OnTimeSequence Incumbent::best() const {
    const std::scoped_lock lock(mutex_);
    return best_;
}

} // namespace jitflow
