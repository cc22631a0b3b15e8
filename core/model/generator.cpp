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
    drawWindows(data, settings.windows, random);
    return makeInstance(std::move(data));
}

void drawWindows(InstanceData& data, const WindowFactors& factors, Random& random) {
    const auto jobs = std::ssize(data.jobs);
    const std::size_t machines = data.stages.size();
    std::vector<Time> loads(machines);
    std::vector<Time> totals(jobs);
    Time work = 0;
    for (std::size_t operation = 0; operation < data.times.size(); ++operation) {
        // Beyond this, the products below would overflow.
        if ((work += data.times[operation]) > endOfTime / 100'000'000)
            throw InputError({.fault = Fault::SumsTooLarge});
        loads[operation % machines] += data.times[operation];
        totals[operation / machines] += data.times[operation];
    }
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
