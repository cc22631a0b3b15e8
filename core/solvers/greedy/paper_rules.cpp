#include "core/solvers/greedy/paper_rules.h"

#include "core/solvers/base/sort_jobs.h"

namespace jitflow {

Order arrivalOrder(const Instance& instance, Order order, Objective objective) {
    const auto earliest = [&](JobIndex job) { return instance.job(job).earliest; };
    const auto tieBreak = [&](JobIndex job) {
        return Falling<Ratio>{Ratio{instance.cost(job, objective), instance.times(job).front()}.sortable()};
    };
    sortJobs(order, earliest);
    for (auto first = order.begin(); first != order.end();) {
        const auto last =
            std::find_if(first, order.end(), [&](JobIndex job) { return earliest(job) != earliest(*first); });
        if (last - first > 1)
            sortJobs({first, last}, tieBreak);
        first = last;
    }
    return order;
}

} // namespace jitflow
