#include "core/model/generator.h"

#include "core/model/input_error.h"
#include "core/model/random.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>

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

} // namespace

InstancePtr generateInstance(const GeneratorSettings& settings) {
    checkSize(settings.jobs, settings.machines);
    Random random(settings.seed);
    InstanceData data;
    for (int machine = 1; machine <= settings.machines; ++machine)
        data.machineNames.push_back("M" + std::to_string(machine));

    data.times.reserve(settings.jobs * settings.machines);
    std::vector<Time> loads(settings.machines);
    std::vector<Time> times(settings.machines);
    for (int job = 1; job <= settings.jobs; ++job) {
        for (int machine = 0; machine < settings.machines; ++machine) {
            times[machine] = random.between(1, 99);
            loads[machine] += times[machine];
        }
        const Time total = std::accumulate(times.begin(), times.end(), Time{0});
        data.addJob("J" + std::to_string(job), {.due = total, .weight = random.between(1, 10)}, times);
    }

    const Time work = std::accumulate(loads.begin(), loads.end(), Time{0});
    const Time makespanTimesJobs = work + (settings.jobs - 1) * *std::max_element(loads.begin(), loads.end());
    const Time spread = scaledFloor(settings.windows.k1, makespanTimesJobs, settings.jobs);
    const Time width = scaledFloor(settings.windows.k2, makespanTimesJobs, settings.jobs);
    for (Job& job : data.jobs) {
        job.earliest = random.between(0, spread);
        job.due += job.earliest + random.between(0, width);
    }
    return makeInstance(std::move(data));
}

} // namespace jitflow
