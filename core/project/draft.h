#pragma once

#include "core/solvers/solve.h"

#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

namespace jitflow {

/// A plan that is being edited. Its values are in millionths, and it has steering for every job. A single
/// value can be set in `data`. Edits that must keep several lists in step, such as adding a job, have
/// functions.
class Draft {
public:
    explicit Draft(SchedulePtr original);

    InstanceData data;
    Sequence sequence;
    /// On a line. finish() makes them fit what has been edited.
    Queues queues;

    const Schedule& original() const { return *original_; }
    /// A time of the original schedule, in the draft's steps.
    Time fine(Time time) const { return inMillionths(time, original_->instance().timeScale()); }
    int stageCount() const { return static_cast<int>(data.stages.size()); }
    IndexRange<StageIndex> stages() const { return indices<StageIndex>(stageCount()); }
    Time& time(JobIndex job, StageIndex stage) {
        return data.times[static_cast<std::size_t>(job) * stageCount() + stage];
    }

    /// New jobs go last, where they delay no other. They have no work, and are due with the latest.
    JobIndex addJob(const std::string& name);
    JobIndex duplicateJob(JobIndex job);
    void removeJobs(const JobList& jobs);

    /// A new stage has one machine, and no work.
    void addStage(StageIndex place, const std::string& name);
    void duplicateStage(StageIndex stage);
    void removeStage(StageIndex stage);
    void moveStage(StageIndex stage, StageIndex place);
    /// A machine that has the stage's name gets the new one too.
    void renameStage(StageIndex stage, const std::string& name);

    IndexRange<MachineIndex> machinesAt(StageIndex stage) const;
    /// One more like it, for the same stage and jobs, and without its stops. Its queue is empty.
    MachineIndex duplicateMachine(MachineIndex machine);
    /// Not a stage's last. Throws InputError if it has recorded work.
    void removeMachine(MachineIndex machine);

    /// The jobs together, so that the first of them stands at `position`.
    void moveJobs(const JobList& jobs, Position position);
    /// Also moves the job to where the first machine is free by then.
    void fixStart(JobIndex job, std::optional<Time> start);
    /// The first `count` jobs, and no others.
    void freezeFirst(int count);
    /// The jobs that have had work before then, which go to the head of the sequence. No other may start
    /// sooner.
    void freezeUntil(Time time);
    /// A plain plan's numbers become that unit from that start. A dated plan keeps its dates, and without
    /// dates its numbers count its unit.
    void setDating(const std::optional<Dating>& dating);

    /// Validates the data and times the sequence, under the original's rules. Throws InputError.
    Solution finish() &&;

private:
    std::string freeJobName(const std::string& name);
    void rearrangeStages(const std::vector<std::optional<StageIndex>>& sources);
    void rearrangeMachines(const std::vector<std::optional<MachineIndex>>& sources);
    std::string freeShopName(const std::string& name) const;
    void keepQueuesUntil(Time now);
    void skipWherePassed(StageIndex stage);

    SchedulePtr original_;
    /// Made on first use, so that adding many jobs stays linear.
    std::unordered_set<std::string> jobNames_;
};

} // namespace jitflow
