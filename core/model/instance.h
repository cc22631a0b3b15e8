#pragma once

#include "core/model/instance_data.h"
#include "core/model/rules.h"
#include "core/model/units.h"
#include "core/model/work_clock.h"

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace jitflow {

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
    std::optional<int> findMachine(std::string_view name) const;

    std::span<const Time> times(JobIndex index) const {
        return {data_.times.data() + static_cast<std::size_t>(index) * machineCount_,
                static_cast<std::size_t>(machineCount_)};
    }
    Time totalTime(JobIndex index) const { return totalTimes_[index]; }
    Time machineLoad(int machine) const { return machineLoads_[machine]; }
    /// Of the jobs that have one, and at least 0.
    Time latestDue() const { return latestDue_; }
    bool hasReleaseTimes() const { return hasReleaseTimes_; }

    Steering steering(JobIndex index) const {
        return data_.steering.empty() ? Steering() : data_.steering[index];
    }
    bool hasSteering() const { return !data_.steering.empty() || data_.frozenUntil > 0; }
    bool hasCalendars() const { return !clocks_.empty(); }
    /// One per machine, or none if all machines always work.
    const std::vector<WorkClock>& clocks() const { return clocks_; }
    const std::optional<Dating>& dating() const { return data_.dating; }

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
    void startClocks();

    InstanceData data_;
    int machineCount_;
    std::vector<Time> totalTimes_;
    std::vector<Time> machineLoads_;
    std::vector<WorkClock> clocks_;
    Time latestDue_ = 0;
    bool hasReleaseTimes_ = false;
};

using InstancePtr = std::shared_ptr<const Instance>;

inline InstancePtr makeInstance(InstanceData data) {
    return std::make_shared<const Instance>(std::move(data));
}

/// The jobs as they were given.
Sequence inputSequence(const Instance& instance);

/// Throws InputError unless the names are the instance's jobs, each once.
Sequence sequenceFromNames(const Instance& instance, std::span<const std::string> names);

/// How many jobs at the head of the order solvers and remedies must leave as they are.
int keptCount(const Instance& instance, const Sequence& sequence);

/// `head`, and then the other jobs of `all` in their order.
Sequence followedByTheRest(Sequence head, const Sequence& all);

} // namespace jitflow
