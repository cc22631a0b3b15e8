// The edits of a draft that change its stages and machines.

#include "core/model/input_error.h"
#include "core/project/draft.h"
#include "core/project/project.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace jitflow {
namespace {

template <typename Counter>
std::vector<std::optional<Counter>> allOf(std::size_t count) {
    std::vector<std::optional<Counter>> all(count);
    std::iota(all.begin(), all.end(), Counter(0));
    return all;
}

/// The table with its columns taken from `sources`. New columns hold `blank`.
template <typename Item, typename Column>
void takeColumns(std::vector<Item>& cells, std::size_t width,
                 const std::vector<std::optional<Column>>& sources, const Item& blank) {
    std::vector<Item> taken;
    for (std::size_t row = 0; row < cells.size(); row += width)
        for (const std::optional<Column> source : sources)
            taken.push_back(source ? cells[row + *source] : blank);
    cells = std::move(taken);
}

/// Each new stage or machine gets the steps of its source. `member` names the one or the other.
template <typename Counter, typename Member>
void takeSteps(std::vector<Routing>& routings, const std::vector<std::optional<Counter>>& sources,
               Member RoutingStep::*member) {
    for (Routing& routing : routings) {
        for (const RoutingStep& step : std::exchange(routing.steps, {})) {
            const std::optional<Counter> own = step.*member;
            if (!own)
                routing.steps.push_back(step);
            for (const Counter place : indices<Counter>(own ? sources.size() : 0))
                if (sources[place] == own)
                    routing.steps.emplace_back(step).*member = place;
        }
    }
}

bool hasStageOrMachine(const InstanceData& data, const std::string& name) {
    return std::any_of(data.machines.begin(), data.machines.end(), [&](const Machine& machine) {
        return machine.name == name || data.stages[machine.stage].name == name;
    });
}

/// "Press 2" after "Press", and "Saw 3" after "Saw 1" if there is a "Saw 2".
std::string nextMachineName(const InstanceData& data, const std::string& name) {
    const std::size_t blank = name.find_last_not_of("0123456789");
    const std::string stem = blank != std::string::npos && name[blank] == ' ' ? name.substr(0, blank) : name;
    return freeName(
        stem, [&](const std::string& tried) { return tried == stem || hasStageOrMachine(data, tried); });
}

} // namespace

/// Stage k becomes what stage `sources[k]` was, or a blank one.
void Draft::rearrangeStages(const std::vector<std::optional<StageIndex>>& sources) {
    checkSize(std::ssize(data.jobs), std::ssize(sources));
    takeColumns(data.times, stageCount(), sources, Time{0});
    takeColumns(data.families, stageCount(), sources, noFamily);
    for (Steering& steered : data.steering)
        if (steered.pendingFrom)
            steered.pendingFrom =
                StageIndex(std::find_if(sources.begin(), sources.end(),
                                        [&](auto source) { return source >= steered.pendingFrom; }) -
                           sources.begin());

    std::vector<Stage> arranged;
    std::vector<std::optional<MachineIndex>> machines;
    std::vector<StageIndex> owners;
    for (const std::optional<StageIndex> source : sources) {
        if (source)
            for (const MachineIndex machine : machinesAt(*source))
                machines.emplace_back(machine);
        else
            machines.emplace_back();
        owners.resize(machines.size(), StageIndex(arranged.size()));
        arranged.push_back(source ? data.stages[*source] : Stage());
    }
    rearrangeMachines(machines);
    data.stages = std::move(arranged);
    for (std::size_t machine = 0; machine < owners.size(); ++machine)
        data.machines[machine].stage = owners[machine];
    takeSteps(data.routings, sources, &RoutingStep::stage);
    for (Routing& routing : data.routings) {
        std::erase_if(routing.steps, [&](const RoutingStep& step) {
            return step.machine && owners[*step.machine] != step.stage;
        });
        std::stable_sort(routing.steps.begin(), routing.steps.end(),
                         [](const RoutingStep& a, const RoutingStep& b) { return a.stage < b.stage; });
    }
}

/// The same for machines.
void Draft::rearrangeMachines(const std::vector<std::optional<MachineIndex>>& sources) {
    checkSize(std::ssize(data.jobs), std::ssize(sources));
    const std::size_t count = data.machines.size();
    takeColumns(data.machineTimes, count, sources, noTime);
    takeColumns(queues, count, sources, Sequence());
    takeColumns(data.machines, count, sources, Machine());
    takeSteps(data.routings, sources, &RoutingStep::machine);
    for (Record& record : data.progress)
        record.machine =
            MachineIndex(std::find(sources.begin(), sources.end(), record.machine) - sources.begin());
    std::erase_if(data.progress, [&](const Record& record) { return record.machine == std::ssize(sources); });
}

/// A job that has begun at a later stage can have no work at a new one.
void Draft::skipWherePassed(StageIndex stage) {
    for (const Record& record : data.progress)
        if (data.machines[record.machine].stage > stage && record.state != Record::State::ChangingOver)
            time(record.job, stage) = skipped;
}

std::string Draft::freeShopName(const std::string& name) const {
    return freeName(name, [&](const std::string& tried) { return hasStageOrMachine(data, tried); });
}

IndexRange<MachineIndex> Draft::machinesAt(StageIndex stage) const {
    const auto firstAt = [&](int wanted) {
        return MachineIndex(
            std::partition_point(data.machines.begin(), data.machines.end(),
                                 [&](const Machine& machine) { return machine.stage < wanted; }) -
            data.machines.begin());
    };
    return {firstAt(stage), firstAt(stage + 1)};
}

MachineIndex Draft::duplicateMachine(MachineIndex machine) {
    const StageIndex stage = data.machines[machine].stage;
    const MachineIndex copy = machinesAt(stage).last;
    const std::string name = nextMachineName(data, data.machines[machine].name);
    auto sources = allOf<MachineIndex>(data.machines.size());
    sources.emplace(sources.begin() + copy, machine);
    rearrangeMachines(sources);
    data.machines[copy].name = name;
    data.machines[copy].calendar.stops.clear();
    // A classic plan has no queues yet, and without any its jobs would spread over both machines, frozen or
    // not.
    if (queues.empty() && !original_->instance().isLine())
        queues.assign(data.machines.size(), sequence);
    if (!queues.empty())
        queues[copy].clear();
    return copy;
}

void Draft::removeMachine(MachineIndex machine) {
    if (std::any_of(data.progress.begin(), data.progress.end(), [&](const Record& record) {
            return record.machine == machine && record.state != Record::State::ChangingOver;
        }))
        throw InputError({.fault = Fault::MachineHasRecords, .value = data.machines[machine].name});
    // A product that has no other machine there must not come to skip the stage.
    const StageIndex stage = data.machines[machine].stage;
    for (Routing& routing : data.routings)
        if (std::all_of(routing.steps.begin(), routing.steps.end(), [&](const RoutingStep& step) {
                return step.stage != stage || step.machine == machine;
            }))
            for (RoutingStep& step : routing.steps)
                step.machine = step.stage == stage ? std::nullopt : step.machine;
    auto sources = allOf<MachineIndex>(data.machines.size());
    sources.erase(sources.begin() + machine);
    rearrangeMachines(sources);
}

void Draft::addStage(StageIndex place, const std::string& name) {
    const std::string free = freeShopName(name);
    // It is likelier to keep its neighbour's hours than to run day and night.
    const Calendar neighbours = data.machines[machinesAt(StageIndex(std::max(0, place - 1))).first].calendar;
    auto sources = allOf<StageIndex>(stageCount());
    sources.emplace(sources.begin() + place);
    rearrangeStages(sources);
    renameStage(place, free);
    skipWherePassed(place);
    data.machines[machinesAt(place).first].calendar = {.shifts = neighbours.shifts,
                                                       .holidays = neighbours.holidays,
                                                       .holidaysTakeShifts = neighbours.holidaysTakeShifts};
}

void Draft::duplicateStage(StageIndex stage) {
    const std::string name = freeShopName(data.stages[stage].name);
    auto sources = allOf<StageIndex>(stageCount());
    sources.emplace(sources.begin() + stage, stage);
    rearrangeStages(sources);
    for (const MachineIndex machine : machinesAt(stage.next())) {
        data.machines[machine].name = freeShopName(data.machines[machine].name);
        data.machines[machine].calendar.stops.clear();
    }
    data.stages[stage.next()].name = name;
    skipWherePassed(stage.next());
}

void Draft::removeStage(StageIndex stage) {
    auto sources = allOf<StageIndex>(stageCount());
    sources.erase(sources.begin() + stage);
    rearrangeStages(sources);
}

void Draft::moveStage(StageIndex stage, StageIndex place) {
    auto sources = allOf<StageIndex>(stageCount());
    sources.erase(sources.begin() + stage);
    sources.emplace(sources.begin() + place, stage);
    rearrangeStages(sources);
}

void Draft::renameStage(StageIndex stage, const std::string& name) {
    for (Machine& machine : data.machines)
        if (machine.stage == stage && machine.name == data.stages[stage].name)
            machine.name = name;
    data.stages[stage].name = name;
}

} // namespace jitflow
