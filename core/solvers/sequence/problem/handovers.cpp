#include "core/solvers/sequence/problem/handovers.h"

namespace jitflow {

Handovers::Handovers(std::span<const Machine> machines, std::span<const WorkClock> clocks, Time horizon)
    : forward_(machines.size()), backward_(machines.size()) {
    const auto tabulate = [&](Time last, const auto& valueAt) {
        std::vector<std::int32_t>& values = storage_.emplace_back(last + 1);
        for (Time index = 0; index <= last; ++index)
            values[index] = static_cast<std::int32_t>(valueAt(index));
        return Table{values.data(), static_cast<std::int32_t>(last)};
    };
    for (std::size_t machine = 1; machine < machines.size(); ++machine) {
        if (machines[machine].calendar == machines[machine - 1].calendar)
            continue;
        const WorkClock& from = clocks[machine - 1];
        const WorkClock& to = clocks[machine];
        forward_[machine] = tabulate(from.workBy(horizon) + 1, [&](Time end) {
            return to.workBy(std::min(horizon, from.timeFor(end)));
        });
        backward_[machine] = tabulate(to.workBy(horizon) + 1, [&](Time startPlusOne) {
            return startPlusOne == 0 ? -1 : from.workBy(std::min(horizon, to.timeFor(startPlusOne) - 1));
        });
    }
}

} // namespace jitflow
