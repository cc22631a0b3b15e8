#include "core/model/line_tables.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <set>
#include <utility>

namespace jitflow {
namespace {

/// Rounded up. It is long division, as the time in millionths may not fit an integer.
Time dividedBySpeed(Time time, std::int64_t speed) {
    if (speed == plainSpeed)
        return time;
    auto whole = static_cast<std::uint64_t>(time / speed);
    auto rest = static_cast<std::uint64_t>(time % speed);
    for (int place = 0; place < finestScale.decimals; ++place) {
        if (whole >= endOfTime / 10)
            throw InputError({.fault = Fault::SumsTooLarge});
        whole = 10 * whole + 10 * rest / speed;
        rest = 10 * rest % speed;
    }
    return static_cast<Time>(whole) + (rest > 0 ? 1 : 0);
}

Time givenTime(const InstanceData& data, JobIndex job, MachineIndex machine) {
    const Time time = data.time(job, data.machines[machine].stage);
    if (time == byMachine)
        return data.machineTime(job, machine);
    return time == skipped ? noTime : dividedBySpeed(time, data.machines[machine].speed);
}

void addTimesOf(JobIndex job, const InstanceData& data, LineTables& tables) {
    std::vector<Time> given(data.stages.size(), endOfTime);
    std::vector<Time> fitting = given;
    for (const MachineIndex machine : indices<MachineIndex>(data.machines.size())) {
        const Time time = givenTime(data, job, machine);
        const bool fits = time != noTime && tables.clocks[machine].canEverRun(time);
        const StageIndex stage = data.machines[machine].stage;
        tables.timesOn.push_back(fits ? time : noTime);
        given[stage] = time == noTime ? given[stage] : std::min(given[stage], time);
        fitting[stage] = fits ? std::min(fitting[stage], time) : fitting[stage];
    }
    const auto refuse = [&](Fault fault, const std::string& stage) {
        throw InputError({.fault = fault, .value = data.jobNames[job], .other = stage, .row = job + 1});
    };
    bool worked = false;
    for (const StageIndex stage : indices<StageIndex>(data.stages.size())) {
        const bool skips = data.time(job, stage) == skipped;
        if (!skips && fitting[stage] == endOfTime)
            refuse(given[stage] == endOfTime ? Fault::NoMachineForJob : Fault::FitsNoShift,
                   data.stages[stage].name);
        tables.shortest.push_back(skips ? 0 : fitting[stage]);
        worked = worked || !skips;
    }
    if (!worked)
        refuse(Fault::SkipsEveryStage, {});
}

} // namespace

ChangeoverTable::ChangeoverTable(const std::vector<ChangeoverRow>& rows, int families)
    : width_(families + 1) {
    if (rows.empty())
        return;
    constexpr Time open = -1;
    cells_.assign(static_cast<std::size_t>(width_) * width_, open);
    const auto matching = [&](Family family) {
        return family == anyFamily ? std::pair(0, families) : std::pair(family, family + 1);
    };
    std::set<std::pair<Family, Family>> wildRows;
    for (const ChangeoverRow& row : rows) {
        const bool wild = row.from == anyFamily || row.to == anyFamily;
        if (wild && !wildRows.emplace(row.from, row.to).second)
            continue;
        for (auto [from, lastFrom] = matching(row.from); from < lastFrom; ++from)
            for (auto [to, lastTo] = matching(row.to); to < lastTo; ++to)
                if ((*this)(from, to) == open && (from != to || !wild))
                    set(from, to, row.time);
    }
    std::replace(cells_.begin(), cells_.end(), open, Time{0});
}

Time ChangeoverTable::longest() const {
    return empty() ? 0 : *std::max_element(cells_.begin(), cells_.end());
}

LineTables::LineTables(const InstanceData& data, std::span<const WorkClock> working) {
    const auto families = static_cast<int>(data.familyNames.size());
    std::int64_t pairs = 0;
    for (const Stage& stage : data.stages) {
        if (!stage.changeovers.empty() && (pairs += families * families) > limits::changeoverPairs)
            throw InputError({.fault = Fault::TooManyChangeovers});
        changeovers.emplace_back(stage.changeovers, families);
    }
    for (const Machine& machine : data.machines)
        clocks.emplace_back(working[clocks.size()],
                            WorkClock({.stops = machine.calendar.stops}, data.dating, data.timeScale),
                            data.stages[machine.stage].breaks);
    timesOn.reserve(data.jobs.size() * data.machines.size());
    shortest.reserve(data.times.size());
    for (const JobIndex job : indices<JobIndex>(data.jobs.size()))
        addTimesOf(job, data, *this);
}

bool overtakesByDefault(const InstanceData& data) {
    return data.machines.size() > data.stages.size() ||
           std::find(data.times.begin(), data.times.end(), skipped) != data.times.end();
}

bool hasLineFeatures(const InstanceData& data) {
    const auto hasRules = [](const Stage& stage) {
        return !stage.changeovers.empty() || stage.wait > 0 || stage.breaks != Breaks::Pause;
    };
    return data.machines.size() > data.stages.size() ||
           std::any_of(data.stages.begin(), data.stages.end(), hasRules) ||
           std::any_of(data.machines.begin(), data.machines.end(),
                       [](const Machine& machine) { return machine.speed != plainSpeed; }) ||
           std::any_of(data.times.begin(), data.times.end(), [](Time time) { return time < 0; });
}

} // namespace jitflow
