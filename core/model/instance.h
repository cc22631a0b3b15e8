#pragma once

#include "core/model/rules.h"
#include "core/model/units.h"

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace jitflow {

struct Job {
    Time earliest = 0;
    Time due = 0;
    Weight weight = 1;
    Time release = 0;

    bool operator==(const Job&) const = default;
};

/// An instance in the making.
struct InstanceData {
    std::vector<std::string> machineNames;
    std::vector<std::string> jobNames;
    std::vector<Job> jobs;
    /// A row per job, in route order.
    std::vector<Time> times;
    Scale timeScale;
    Scale weightScale;

    void addJob(std::string name, Job job, std::span<const Time> jobTimes);
    bool operator==(const InstanceData&) const = default;
};

/// Throws InputError if a shop of this size is empty or past a limit.
void checkSize(std::int64_t jobs, std::int64_t machines);

/// Jobs and machines, validated and immutable.
class Instance {
public:
    /// Throws InputError, whose row counts jobs from 1. The scales become the coarsest that lose nothing.
    explicit Instance(InstanceData data);

    int jobCount() const { return static_cast<int>(data_.jobs.size()); }
    int machineCount() const { return machineCount_; }
    const Job& job(JobIndex index) const { return data_.jobs[index]; }
    const std::string& jobName(JobIndex index) const { return data_.jobNames[index]; }
    const std::string& machineName(int machine) const { return data_.machineNames[machine]; }
    std::optional<JobIndex> findJob(std::string_view name) const;

    std::span<const Time> times(JobIndex index) const {
        return {data_.times.data() + static_cast<std::size_t>(index) * machineCount_,
                static_cast<std::size_t>(machineCount_)};
    }
    Time totalTime(JobIndex index) const { return totalTimes_[index]; }
    Time machineLoad(int machine) const { return machineLoads_[machine]; }
    Time latestDue() const { return latestDue_; }
    bool hasReleaseTimes() const { return hasReleaseTimes_; }

    /// Asks the processor for a job's data ahead of its use. In a large instance, waiting for it is most of a
    /// pass.
    void prefetch([[maybe_unused]] JobIndex index) const {
#ifdef __GNUC__
        __builtin_prefetch(&job(index));
        __builtin_prefetch(&totalTimes_[index]);
        __builtin_prefetch(&times(index).front());
        __builtin_prefetch(&times(index).back());
#endif
    }

    /// What missing this job's window adds to the penalty.
    Weight cost(JobIndex index, Objective objective) const {
        return objective == Objective::Weighted ? job(index).weight : 1;
    }

    Scale timeScale() const {
        return data_.timeScale;
    }
    Scale weightScale() const {
        return data_.weightScale;
    }
    Scale penaltyScale(Objective objective) const {
        return objective == Objective::Weighted ? weightScale() : Scale{};
    }
    const InstanceData& data() const {
        return data_;
    }

private:
    void addUp();

    InstanceData data_;
    int machineCount_;
    std::vector<Time> totalTimes_;
    std::vector<Time> machineLoads_;
    Time latestDue_ = 0;
    bool hasReleaseTimes_ = false;
};

using InstancePtr = std::shared_ptr<const Instance>;

inline InstancePtr makeInstance(InstanceData data) {
    return std::make_shared<const Instance>(std::move(data));
}

/// The jobs as they were given.
Order inputOrder(const Instance& instance);

/// Throws InputError unless the names are the instance's jobs, each once.
Order orderFromNames(const Instance& instance, std::span<const std::string> names);

} // namespace jitflow
