#include "core/solvers/greedy/dispatch_rules.h"

#include "core/model/ratio.h"
#include "core/solvers/base/sort_jobs.h"

namespace jitflow {
namespace {

template <typename KeyOf>
Proposal dispatchBy(const SolveRequest& request, const KeyOf& keyOf) {
    Sequence open = request.openJobs();
    sortJobs(open, keyOf);
    Sequence sequence = request.keptHead();
    sequence.insert(sequence.end(), open.begin(), open.end());
    return {std::move(sequence)};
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
