#include "core/model/instance.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <unordered_map>

namespace jitflow {
namespace {

using NameIndex = std::unordered_map<std::string_view, JobIndex>;

NameIndex indexNames(const std::vector<std::string>& names) {
    NameIndex index(names.size());
    for (JobIndex job = 0; job < std::ssize(names); ++job) {
        const auto [earlier, isNew] = index.emplace(names[job], job);
        if (!isNew)
            throw InputError({.fault = Fault::RepeatedJob,
                              .value = names[job],
                              .other = std::to_string(earlier->second + 1),
                              .row = job + 1,
                              .header = "job"});
    }
    return index;
}

void checkValues(const InstanceData& data) {
    const std::size_t machines = data.machineNames.size();
    for (std::size_t index = 0; index < data.jobs.size(); ++index) {
        const auto check = [&](std::int64_t value, Scale scale, std::string_view header) {
            if (value < 0 || value > limits::value * scale.factor())
                throw InputError({.fault = value < 0 ? Fault::Negative : Fault::ValueTooLarge,
                                  .value = formatDecimal(value, scale),
                                  .row = index + 1,
                                  .header = std::string(header)});
        };
        const Job& job = data.jobs[index];
        check(job.earliest, data.timeScale, "earliest");
        check(job.due, data.timeScale, "due");
        check(job.release, data.timeScale, "release");
        check(job.weight, data.weightScale, "weight");
        for (std::size_t machine = 0; machine < machines; ++machine)
            check(data.times[index * machines + machine], data.timeScale, data.machineNames[machine]);
        if (job.earliest > job.due)
            throw InputError({.fault = Fault::EarliestAfterDue,
                              .value = formatDecimal(job.earliest, data.timeScale),
                              .other = formatDecimal(job.due, data.timeScale),
                              .row = index + 1,
                              .header = "earliest"});
    }
}

/// Drops the decimal places that are 0 in every value that `forEachValue` visits.
template <typename ForEachValue>
void coarsen(Scale& scale, const ForEachValue& forEachValue) {
    if (scale.decimals == 0)
        return;
    Scale spare = scale;
    std::int64_t divisor = spare.factor();
    forEachValue([&](std::int64_t value) {
        for (; value % divisor != 0; divisor /= 10)
            --spare.decimals;
    });
    forEachValue([&](std::int64_t& value) { value /= divisor; });
    scale.decimals -= spare.decimals;
}

void coarsenScales(InstanceData& data) {
    coarsen(data.timeScale, [&](const auto& visit) {
        for (Job& job : data.jobs) {
            visit(job.earliest);
            visit(job.due);
            visit(job.release);
        }
        std::for_each(data.times.begin(), data.times.end(), visit);
    });
    coarsen(data.weightScale, [&](const auto& visit) {
        for (Job& job : data.jobs)
            visit(job.weight);
    });
}

void addWithinLimit(std::int64_t& sum, std::int64_t value) {
    sum += value;
    if (sum >= endOfTime)
        throw InputError({.fault = Fault::SumsTooLarge});
}

} // namespace

void InstanceData::addJob(std::string name, Job job, std::span<const Time> jobTimes) {
    jobNames.push_back(std::move(name));
    jobs.push_back(job);
    times.insert(times.end(), jobTimes.begin(), jobTimes.end());
}

void checkSize(std::int64_t jobs, std::int64_t machines) {
    const auto require = [](bool holds, Fault fault, std::int64_t value) {
        if (!holds)
            throw InputError({.fault = fault, .value = std::to_string(value)});
    };
    require(machines >= 1, Fault::NoMachines, machines);
    require(machines <= limits::machines, Fault::TooManyMachines, machines);
    require(jobs >= 1, Fault::NoJobs, jobs);
    require(jobs <= limits::jobs, Fault::TooManyJobs, jobs);
    require(jobs * machines <= limits::operations, Fault::TooManyOperations, jobs * machines);
}

Instance::Instance(InstanceData data)
    : data_(std::move(data)), machineCount_(static_cast<int>(data_.machineNames.size())) {
    checkSize(std::ssize(data_.jobs), machineCount_);
    if (data_.jobNames.size() != data_.jobs.size() || data_.times.size() != data_.jobs.size() * machineCount_)
        throw std::invalid_argument("every job needs a name, and a time for each machine");
    for (const Scale scale : {data_.timeScale, data_.weightScale})
        if (scale.decimals < 0 || scale.decimals > finestScale.decimals)
            throw std::invalid_argument("a scale has 0 to 6 decimal places");
    checkValues(data_);
    indexNames(data_.jobNames);
    coarsenScales(data_);
    addUp();
}

void Instance::addUp() {
    totalTimes_.assign(jobCount(), 0);
    machineLoads_.assign(machineCount_, 0);
    Time horizon = 0;
    Time latestRelease = 0;
    Weight totalWeight = 0;
    for (JobIndex index = 0; index < jobCount(); ++index) {
        for (int machine = 0; machine < machineCount_; ++machine) {
            const Time time = times(index)[machine];
            addWithinLimit(horizon, time);
            totalTimes_[index] += time;
            machineLoads_[machine] += time;
        }
        addWithinLimit(totalWeight, job(index).weight);
        latestDue_ = std::max(latestDue_, job(index).due);
        latestRelease = std::max(latestRelease, job(index).release);
    }
    addWithinLimit(horizon, std::max(latestDue_, latestRelease));
    hasReleaseTimes_ = latestRelease > 0;
}

std::optional<JobIndex> Instance::findJob(std::string_view name) const {
    const auto found = std::find(data_.jobNames.begin(), data_.jobNames.end(), name);
    if (found == data_.jobNames.end())
        return std::nullopt;
    return static_cast<JobIndex>(found - data_.jobNames.begin());
}

Order inputOrder(const Instance& instance) {
    Order order(instance.jobCount());
    std::iota(order.begin(), order.end(), 0);
    return order;
}

Order orderFromNames(const Instance& instance, std::span<const std::string> names) {
    const NameIndex index = indexNames(instance.data().jobNames);
    std::vector<bool> named(instance.jobCount());
    Order order;
    for (const std::string& name : names) {
        const auto found = index.find(name);
        if (found == index.end())
            throw InputError({.fault = Fault::UnknownJob, .value = name});
        if (named[found->second])
            throw InputError({.fault = Fault::JobTwiceInOrder, .value = name});
        named[found->second] = true;
        order.push_back(found->second);
    }
    for (JobIndex job = 0; job < instance.jobCount(); ++job)
        if (!named[job])
            throw InputError({.fault = Fault::JobMissingFromOrder, .value = instance.jobName(job)});
    return order;
}

} // namespace jitflow
