#include "core/solvers/sequence/problem/incumbent.h"

#include <stdexcept>

namespace jitflow {

bool Incumbent::offer(const Sequence& sequence) {
    const Weight lost = shop_.lostBy(sequence);
    if (lost >= lost_)
        return false;
    std::vector<Time> freeAt(shop_.freeAtStart().begin(), shop_.freeAtStart().end());
    for (const int job : sequence)
        if (shop_.advance(job, freeAt, freeAt) > shop_.due(job))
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

Sequence Incumbent::best() const {
    const std::scoped_lock lock(mutex_);
    return best_;
}

} // namespace jitflow
