#include "core/io/reading/route_builder.h"

#include <bitset>
#include <numeric>

namespace jitflow::io {

int RouteBuilder::machine(std::string_view name) {
    if (const auto known = numbers_.find(name); known != numbers_.end())
        return known->second;
    checkSize(1, std::ssize(names_) + 1);
    names_.emplace_back(name);
    return numbers_[names_.back()] = static_cast<int>(names_.size()) - 1;
}

std::vector<int> RouteBuilder::route(const InstanceData& data) const {
    const std::size_t count = names_.size();
    // Whether one machine comes before another, directly or by way of others.
    std::vector<std::bitset<limits::machines>> precedes(count);
    for (std::size_t index = 1; index < operations_.size(); ++index) {
        const Operation& first = operations_[index - 1];
        const Operation& second = operations_[index];
        if (first.job != second.job)
            continue;
        const bool together = first.step && first.step == second.step;
        if (first.machine == second.machine || together || precedes[second.machine][first.machine]) {
            const Fault fault = together ? Fault::ParallelMachines : Fault::NotAFlowShop;
            throw InputError({.fault = first.machine == second.machine ? Fault::MachineVisitedTwice : fault,
                              .value = data.jobNames[second.job],
                              .row = second.row,
                              .names = {names_[first.machine], names_[second.machine]}});
        }
        if (precedes[first.machine][second.machine])
            continue;
        for (std::size_t machine = 0; machine < count; ++machine)
            if (static_cast<int>(machine) == first.machine || precedes[machine][first.machine])
                (precedes[machine] |= precedes[second.machine]).set(second.machine);
    }

    std::vector<int> left(count);
    std::iota(left.begin(), left.end(), 0);
    std::vector<int> order;
    while (!left.empty()) {
        const auto next = std::find_if(left.begin(), left.end(), [&](int machine) {
            return std::none_of(left.begin(), left.end(),
                                [&](int other) { return precedes[other][machine]; });
        });
        order.push_back(*next);
        left.erase(next);
    }
    return order;
}

void RouteBuilder::finish(InstanceData& data, LoadedInstance& found) {
    checkSize(std::ssize(data.jobs), std::ssize(names_));
    std::stable_sort(operations_.begin(), operations_.end(), [](const Operation& a, const Operation& b) {
        return std::tie(a.job, a.step) < std::tie(b.job, b.step);
    });
    std::vector<int> places(names_.size());
    for (const int machine : route(data)) {
        places[machine] = static_cast<int>(data.stages.size());
        data.addStage(names_[machine]);
    }
    data.times.assign(data.jobs.size() * names_.size(), 0);
    for (const Operation& operation : operations_)
        data.times[operation.job * names_.size() + places[operation.machine]] = operation.length;
    if (operations_.size() < data.times.size())
        found.note({.kind = Notice::Kind::SkippedMachines,
                    .count = static_cast<int>(data.times.size() - operations_.size())});
}

} // namespace jitflow::io
