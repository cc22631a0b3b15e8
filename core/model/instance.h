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
#include <utility>
#include <vector>

namespace jitflow {

/// A line and its jobs, validated and immutable.
class Instance {
public:
    /// Throws InputError, whose row counts jobs from 1.
    explicit Instance(InstanceData data, Scaling scaling = Scaling::Coarsest);

    int jobCount() const { return static_cast<int>(data_.jobs.size()); }
    IndexRange<JobIndex> jobs() const { return indices<JobIndex>(jobCount()); }
    const Job& job(JobIndex index) const { return data_.jobs[index]; }
    const std::string& jobName(JobIndex index) const { return data_.jobNames[index]; }
    std::optional<JobIndex> findJob(std::string_view name) const;

    int stageCount() const { return stageCount_; }
    IndexRange<StageIndex> stages() const { return indices<StageIndex>(stageCount_); }
    StageIndex lastStage() const { return StageIndex(stageCount_ - 1); }
    const Stage& stage(StageIndex index) const { return data_.stages[index]; }

    int machineCount() const { return static_cast<int>(data_.machines.size()); }
    IndexRange<MachineIndex> machines() const { return indices<MachineIndex>(machineCount()); }
    IndexRange<MachineIndex> machinesAt(StageIndex stage) const {
        return {firstMachines_[stage], firstMachines_[stage + 1]};
    }
    const Machine& machine(MachineIndex index) const { return data_.machines[index]; }
    StageIndex stageOf(MachineIndex index) const { return machine(index).stage; }
    std::optional<MachineIndex> findMachine(std::string_view name) const;

    /// The job's time at each stage.
    std::span<const Time> times(JobIndex index) const {
        return {data_.times.data() + static_cast<std::size_t>(index) * stageCount_,
                static_cast<std::size_t>(stageCount_)};
    }
    Time totalTime(JobIndex index) const { return totalTimes_[index]; }
    Time stageLoad(StageIndex stage) const { return stageLoads_[stage]; }
    /// Of the jobs that have one, and at least 0.
    Time latestDue() const { return latestDue_; }
    bool hasReleaseTimes() const { return hasReleaseTimes_; }

    Steering steering(JobIndex index) const {
        return data_.steering.empty() ? Steering() : data_.steering[index];
    }
    bool hasSteering() const { return !data_.steering.empty() || data_.frozenUntil > 0; }
    bool hasCalendars() const { return hasCalendars_; }
    /// One per machine.
    const std::vector<WorkClock>& clocks() const { return clocks_; }
    const WorkClock& clock(MachineIndex index) const { return clocks_[index]; }
    const std::optional<Dating>& dating() const { return data_.dating; }

    /// What missing this job's window adds to the penalty.
    Weight cost(JobIndex index, Objective objective) const {
        return objective == Objective::Count ? 1 : job(index).weight;
    }

    Scale timeScale() const { return data_.timeScale; }
    Scale weightScale() const { return data_.weightScale; }
    Scale penaltyScale(Objective objective) const {
        return objective == Objective::Weighted ? weightScale() : Scale{};
    }
    const InstanceData& data() const { return data_; }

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

private:
    void groupMachines();
    void addUp();
    void startClocks();

    InstanceData data_;
    int stageCount_;
    /// By stage, and one more for the end.
    std::vector<MachineIndex> firstMachines_;
    std::vector<Time> totalTimes_;
    std::vector<Time> stageLoads_;
    std::vector<WorkClock> clocks_;
    Time latestDue_ = 0;
    bool hasReleaseTimes_ = false;
    bool hasCalendars_ = false;
};

using InstancePtr = std::shared_ptr<const Instance>;

inline InstancePtr makeInstance(InstanceData data, Scaling scaling = Scaling::Coarsest) {
    return std::make_shared<const Instance>(std::move(data), scaling);
}

/// The jobs as they were given.
Sequence inputSequence(const Instance& instance);

/// Throws InputError unless the names are the instance's jobs, each once.
Sequence sequenceFromNames(const Instance& instance, std::span<const std::string> names);

/// How many jobs at the head of the sequence solvers and remedies must leave as they are.
int keptCount(const Instance& instance, const Sequence& sequence);

/// `head`, and then the other jobs as they follow each other in `all`.
Sequence followedByTheRest(Sequence head, const Sequence& all);

} // namespace jitflow
