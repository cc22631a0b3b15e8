#include "core/model/generator.h"

#include "core/model/input_error.h"
#include "core/model/random.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace jitflow {
namespace {

/// ⌊factor · numerator / denominator⌋ in whole numbers, so that no platform rounds it differently.
Time scaledFloor(double factor, Time numerator, Time denominator) {
    if (!(factor >= 0 && factor <= WindowFactors::largest))
        throw std::invalid_argument("k1 and k2 lie between 0 and 100");
    const std::int64_t millionths = std::llround(factor * static_cast<double>(finestScale.factor()));
    return (millionths * (numerator / denominator) + millionths * (numerator % denominator) / denominator) /
           finestScale.factor();
}

void addParallelMachines(InstanceData& data, int most, Random& random) {
    std::vector<Machine> machines;
    for (const Machine& only : data.machines) {
        const auto count = random.between(1, most);
        checkSize(std::ssize(data.jobs), std::ssize(machines) + count);
        for (int number = 1; number <= count; ++number)
            machines.push_back(
                {count == 1 ? only.name : only.name + "." + std::to_string(number), only.stage});
        // So that the stages stay about as busy as each other.
        for (const JobIndex job : indices<JobIndex>(data.jobs.size()))
            data.time(job, only.stage) *= count;
    }
    data.machines = std::move(machines);
}

void addSkips(InstanceData& data, double chance, Random& random) {
    for (const JobIndex job : indices<JobIndex>(data.jobs.size())) {
        const auto kept = random.between(0, std::ssize(data.stages) - 1);
        for (const StageIndex stage : indices<StageIndex>(data.stages.size()))
            if (random.fraction() < chance && stage != kept)
                data.time(job, stage) = skipped;
    }
}

void addFamilies(InstanceData& data, int count, Random& random) {
    FamilyNumbers numbers(data);
    for (int family = 1; family <= count; ++family)
        numbers("F" + std::to_string(family));
    if (std::int64_t{count} * count * std::ssize(data.stages) / 2 > limits::changeoverRows)
        throw InputError({.fault = Fault::TooManyChangeovers});
    for (const JobIndex job : indices<JobIndex>(data.jobs.size()))
        data.setFamily(job, static_cast<Family>(random.between(0, count - 1)));
    for (std::size_t stage = 0; stage < data.stages.size(); stage += 2)
        for (Family from = 0; from < count; ++from)
            for (Family to = 0; to < count; ++to)
                if (from != to)
                    data.stages[stage].changeovers.push_back({from, to, random.between(10, 60)});
}

} // namespace

InstancePtr generateInstance(const GeneratorSettings& settings) {
    checkSize(settings.jobs, settings.machines);
    Random random(settings.seed);
    InstanceData data;
    for (int machine = 1; machine <= settings.machines; ++machine)
        data.addStage("M" + std::to_string(machine));

    data.times.reserve(settings.jobs * settings.machines);
    std::vector<Time> times(settings.machines);
    for (int job = 1; job <= settings.jobs; ++job) {
        for (Time& time : times)
            time = random.between(1, 99);
        data.addJob("J" + std::to_string(job), {.weight = random.between(1, 10)}, times);
    }
    if (settings.mostParallel > 1)
        addParallelMachines(data, settings.mostParallel, random);
    if (settings.skipChance > 0)
        addSkips(data, settings.skipChance, random);
    if (settings.families > 0)
        addFamilies(data, settings.families, random);
    drawWindows(data, settings.windows, random);
    return makeInstance(std::move(data));
}

void drawWindows(InstanceData& data, const WindowFactors& factors, Random& random) {
    const auto jobs = std::ssize(data.jobs);
    std::vector<Time> loads(data.stages.size());
    std::vector<Time> totals(jobs);
    Time work = 0;
    for (const JobIndex job : indices<JobIndex>(jobs)) {
        for (std::size_t machine = 0; machine < data.machines.size();) {
            const StageIndex stage = data.machines[machine].stage;
            Time time = std::max<Time>(0, data.time(job, stage));
            for (; machine < data.machines.size() && data.machines[machine].stage == stage; ++machine)
                time = std::max(time, data.machineTime(job, MachineIndex(machine)));
            // Beyond this, the products below would overflow.
            if ((work += time) > endOfTime / 100'000'000)
                throw InputError({.fault = Fault::SumsTooLarge});
            loads[stage] += time;
            totals[job] += time;
        }
    }
    for (const StageIndex stage : indices<StageIndex>(loads.size()))
        loads[stage] /= std::count_if(data.machines.begin(), data.machines.end(),
                                      [&](const Machine& machine) { return machine.stage == stage; });
    const Time makespanTimesJobs = work + (jobs - 1) * *std::max_element(loads.begin(), loads.end());
    const Time spread = scaledFloor(factors.k1, makespanTimesJobs, jobs);
    const Time width = scaledFloor(factors.k2, makespanTimesJobs, jobs);
    for (const JobIndex index : indices<JobIndex>(jobs)) {
        Job& job = data.jobs[index];
        job.earliest = random.between(0, spread);
        job.due = totals[index] + job.earliest + random.between(0, width);
    }
}

} // namespace jitflow
