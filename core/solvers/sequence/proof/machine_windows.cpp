#include "core/solvers/sequence/proof/machine_windows.h"

namespace jitflow {

std::vector<std::vector<OperationWindow>> machineWindows(const Shop& shop) {
    std::vector<std::vector<OperationWindow>> machines(shop.machines());
    std::vector<Time> starts(shop.machines());
    std::vector<Time> ends(shop.machines());
    for (int job = 0; job < shop.size(); ++job) {
        shop.operationWindows(job, starts, ends);
        for (int machine = 0; machine < shop.machines(); ++machine)
            machines[machine].push_back({job, shop.times(job)[machine], starts[machine], ends[machine]});
    }
    for (auto& operations : machines)
        std::stable_sort(operations.begin(), operations.end(),
                         [](const auto& a, const auto& b) { return a.latestEnd < b.latestEnd; });
    return machines;
}

} // namespace jitflow
