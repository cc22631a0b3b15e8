#include "tests/support/brute_force.h"

#include "tests/support/literal_heuristics.h"

namespace jitflow::test {
namespace {

Weight mostKeptAfter(const SolveRequest& request, Sequence& start) {
    const Instance& instance = *request.instance;
    Weight most = 0;
    for (const JobIndex job : instance.jobs()) {
        if (std::find(start.begin(), start.end(), job) != start.end())
            continue;
        start.push_back(job);
        if (literalEnds(instance, start, request.options.hold).back().back() <= instance.job(job).due)
            most =
                std::max(most, instance.cost(job, request.options.objective) + mostKeptAfter(request, start));
        start.pop_back();
    }
    return most;
}

} // namespace

Weight bruteForcePenalty(const SolveRequest& request) {
    Weight total = 0;
    for (const JobIndex job : request.instance->jobs())
        total += request.instance->cost(job, request.options.objective);
    Sequence start;
    return total - mostKeptAfter(request, start);
}

} // namespace jitflow::test
