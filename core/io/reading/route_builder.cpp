#include "core/io/reading/route_builder.h"

#include <algorithm>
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

void RouteBuilder::add(const Operation& operation) {
    if (operation.length != skipped)
        operations_.push_back(operation);
}

bool RouteBuilder::areAlternatives(const Operation& first, const Operation& second) const {
    if (first.job != second.job || first.machine == second.machine)
        return false;
    return first.step ? first.step == second.step
                      : !first.stageName.empty() && first.stageName == second.stageName;
}

void RouteBuilder::joinAlternatives(LoadedInstance& found) {
    leaders_.resize(names_.size());
    std::iota(leaders_.begin(), leaders_.end(), 0);
    for (std::size_t index = 1; index < operations_.size(); ++index) {
        const Operation& second = operations_[index];
        if (!areAlternatives(operations_[index - 1], second))
            continue;
        found.note({Notice::Kind::Alternatives, names_[second.machine], second.row});
        const std::pair<int, int> joined =
            std::minmax(leaders_[operations_[index - 1].machine], leaders_[second.machine]);
        std::replace(leaders_.begin(), leaders_.end(), joined.second, joined.first);
    }
}

/// The stages' leaders, in an order that every job keeps.
std::vector<int> RouteBuilder::route(const InstanceData& data) const {
    const std::size_t count = names_.size();
    // Whether one stage comes before another, directly or by way of others.
    std::vector<std::bitset<limits::machines>> precedes(count);
    for (std::size_t index = 1; index < operations_.size(); ++index) {
        const Operation& first = operations_[index - 1];
        const Operation& second = operations_[index];
        if (first.job != second.job || areAlternatives(first, second))
            continue;
        const int from = leaders_[first.machine];
        const int to = leaders_[second.machine];
        if (from == to || precedes[to][from]) {
            const Fault fault = from == to ? Fault::MachineInTwoStages : Fault::NotAFlowShop;
            throw InputError({.fault = first.machine == second.machine ? Fault::MachineVisitedTwice : fault,
                              .value = data.jobNames[second.job],
                              .row = second.row,
                              .names = {names_[first.machine], names_[second.machine]}});
        }
        if (precedes[from][to])
            continue;
        for (std::size_t stage = 0; stage < count; ++stage)
            if (static_cast<int>(stage) == from || precedes[stage][from])
                (precedes[stage] |= precedes[to]).set(to);
    }

    std::vector<int> left;
    for (int machine = 0; machine < std::ssize(names_); ++machine)
        if (leaders_[machine] == machine)
            left.push_back(machine);
    std::vector<int> order;
    while (!left.empty()) {
        const auto next = std::find_if(left.begin(), left.end(), [&](int stage) {
            return std::none_of(left.begin(), left.end(), [&](int other) { return precedes[other][stage]; });
        });
        order.push_back(*next);
        left.erase(next);
    }
    return order;
}

std::string RouteBuilder::stageNameOf(int leader, const InstanceData& data) const {
    const auto named = std::find_if(operations_.begin(), operations_.end(), [&](const Operation& operation) {
        return leaders_[operation.machine] == leader && !operation.stageName.empty();
    });
    std::string name(named == operations_.end() ? std::string_view() : named->stageName);
    for (int machine = leader; named == operations_.end() && machine < std::ssize(names_); ++machine)
        if (leaders_[machine] == leader)
            name += (name.empty() ? "" : " / ") + names_[machine];
    return freeName(name, [&](const std::string& tried) {
        return std::any_of(data.stages.begin(), data.stages.end(),
                           [&](const Stage& stage) { return stage.name == tried; });
    });
}

void RouteBuilder::finish(InstanceData& data, std::optional<Blanks> unlisted, LoadedInstance& found) {
    checkSize(std::ssize(data.jobs), std::ssize(names_));
    std::stable_sort(operations_.begin(), operations_.end(), [](const Operation& a, const Operation& b) {
        return std::tie(a.job, a.step) < std::tie(b.job, b.step);
    });
    joinAlternatives(found);
    const bool named = std::any_of(operations_.begin(), operations_.end(),
                                   [](const Operation& operation) { return !operation.stageName.empty(); });
    std::vector<MachineIndex> places(names_.size());
    for (const int leader : route(data)) {
        for (int machine = leader; machine < std::ssize(names_); ++machine) {
            if (leaders_[machine] == leader) {
                places[machine] = MachineIndex(data.machines.size());
                data.machines.push_back({names_[machine], StageIndex(data.stages.size())});
            }
        }
        const bool single = places[leader] + 1 == std::ssize(data.machines);
        data.stages.push_back({single && !named ? names_[leader] : stageNameOf(leader, data)});
    }

    data.times.assign(data.jobs.size() * data.stages.size(), skipped);
    std::vector<int> sizes(names_.size());
    for (const int leader : leaders_)
        ++sizes[leader];
    for (const Operation& operation : operations_) {
        const MachineIndex machine = places[operation.machine];
        const StageIndex stage = data.machines[machine].stage;
        if (data.machineTime(operation.job, machine) != noTime)
            throw InputError({.fault = Fault::MachineVisitedTwice,
                              .value = data.jobNames[operation.job],
                              .row = operation.row,
                              .names = {names_[operation.machine]}});
        // Among a choice of machines, the one that took no time would always be chosen.
        if (operation.blank && sizes[leaders_[operation.machine]] > 1)
            throw InputError({.fault = Fault::EmptyCell, .row = operation.row});
        if (sizes[leaders_[operation.machine]] == 1)
            data.time(operation.job, stage) = operation.length;
        else
            data.setMachineTime(operation.job, machine, operation.length);
        data.setFamily(operation.job, stage, operation.family);
    }
    if (const auto count = static_cast<int>(std::count(data.times.begin(), data.times.end(), skipped));
        count > 0)
        found.note({.kind = unlisted == Blanks::Zero ? Notice::Kind::UnlistedTakeNoTime
                                                     : Notice::Kind::SkippedMachines,
                    .count = count});
    if (unlisted == Blanks::Zero)
        std::replace(data.times.begin(), data.times.end(), skipped, Time{0});
}

} // namespace jitflow::io
