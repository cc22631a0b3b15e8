#include "core/solvers/greedy/paper_rules.h"

#include "core/solvers/base/sort_jobs.h"

namespace jitflow {

Sequence arrivalSequence(const Instance& instance, Sequence sequence, Objective objective) {
    const auto earliest = [&](JobIndex job) { return instance.job(job).earliest; };
    const auto tieBreak = [&](JobIndex job) {
        return Falling<Ratio>{Ratio{instance.cost(job, objective), instance.times(job).front()}.sortable()};
    };
    sortJobs(sequence, earliest);
    for (auto first = sequence.begin(); first != sequence.end();) {
        const auto last = std::find_if(first, sequence.end(),
                                       [&](JobIndex job) { return earliest(job) != earliest(*first); });
        if (last - first > 1)
            sortJobs(std::span(first, last), tieBreak);
        first = last;
    }
    return sequence;
}

} // namespace jitflow
