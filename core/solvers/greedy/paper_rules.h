#pragma once

#include "core/model/instance.h"
#include "core/model/ratio.h"

namespace jitflow {

/// The paper's two heuristics, which differ only in what a job is worth.
enum class Heuristic { F1, F2 };

/// What a job is worth to a heuristic. An accepted job is a candidate for removal if it is worth less than
/// the late one.
inline Ratio worth(const Instance& instance, JobIndex job, Heuristic heuristic, Objective objective) {
    if (heuristic == Heuristic::F2)
        return {instance.cost(job, objective), instance.totalTime(job)};
    return objective != Objective::Count ? Ratio{instance.job(job).weight, 1}
                                         : Ratio{1, instance.times(job).front()};
}

/// The sequence in which both heuristics take the jobs: by earliest date, then by cost per time on the first
/// machine.
Sequence arrivalSequence(const Instance& instance, Sequence sequence, Objective objective);

} // namespace jitflow
