#include "core/solvers/sequence/proof/machine_windows.h"

namespace jitflow {

std::vector<std::vector<OperationWindow>> machineWindows(const ReducedProblem& problem) {
    std::vector<std::vector<OperationWindow>> machines(problem.machines());
    std::vector<Time> starts(problem.machines());
    std::vector<Time> ends(problem.machines());
    for (int job = 0; job < problem.size(); ++job) {
        problem.operationWindows(job, starts, ends);
        for (int machine = 0; machine < problem.machines(); ++machine)
            machines[machine].push_back({job, problem.times(job)[machine], starts[machine], ends[machine]});
    }
    for (auto& operations : machines)
        std::stable_sort(operations.begin(), operations.end(),
                         [](const auto& a, const auto& b) { return a.latestEnd < b.latestEnd; });
    return machines;
}

} // namespace jitflow
