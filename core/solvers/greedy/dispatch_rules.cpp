#include "core/solvers/greedy/dispatch_rules.h"

#include "core/model/ratio.h"
#include "core/solvers/base/sort_jobs.h"

namespace jitflow {
namespace {

template <typename KeyOf>
Proposal dispatchBy(const SolveRequest& request, const KeyOf& keyOf) {
    Order open = request.openJobs();
    sortJobs(open, keyOf);
    Order order = request.keptHead();
    order.insert(order.end(), open.begin(), open.end());
    return {std::move(order)};
}

} // namespace

Proposal proposeEdd(const SolveRequest& request) {
    return dispatchBy(request, [&](JobIndex job) { return request.instance->job(job).due; });
}

Proposal proposeSpt(const SolveRequest& request) {
    return dispatchBy(request, [&](JobIndex job) { return request.instance->totalTime(job); });
}

Proposal proposeWspt(const SolveRequest& request) {
    return dispatchBy(request, [&](JobIndex job) {
        return Falling<Ratio>{
            Ratio{request.instance->job(job).weight, request.instance->totalTime(job)}.sortable()};
    });
}

} // namespace jitflow
