#pragma once

#include "core/timing/time_rows.h"
#include "core/timing/timing.h"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace jitflow {

/// The operations of some or all of an instance's jobs, timed under one hold rule. Immutable. What is asked
/// about a job needs the timetable to hold it.
class Timetable {
public:
    /// Throws std::invalid_argument if the sequence repeats a job, or holds one that the instance lacks.
    Timetable(InstancePtr instance, Sequence sequence, HoldRule hold);

    const Instance& instance() const { return *instance_; }
    const InstancePtr& instancePtr() const { return instance_; }
    HoldRule hold() const { return hold_; }
    Timing timing() const { return {*instance_, hold_}; }

    int size() const { return static_cast<int>(sequence_.size()); }
    bool holds(JobIndex job) const { return job < instance_->jobCount() && positions_[job] != unplaced; }
    /// The jobs as they enter the line.
    const Sequence& sequence() const { return sequence_; }
    JobIndex jobAt(Position position) const { return sequence_[position]; }
    Position positionOf(JobIndex job) const { return positions_[job]; }

    /// The jobs that the machine takes, from first to last.
    std::span<const JobIndex> queue(MachineIndex /*machine*/) const { return sequence_; }
    Operation operation(JobIndex job, StageIndex stage) const;
    Operation operation(JobIndex job, MachineIndex machine) const {
        return operation(job, instance_->stageOf(machine));
    }
    /// From the job's first to its last.
    std::vector<Operation> operations(JobIndex job) const;

    /// As the operation's, but faster.
    Time start(JobIndex job, StageIndex stage) const {
        const Time length = instance_->times(job)[stage];
        return instance_->hasCalendars()
                   ? instance_->clock(machineOf(job, stage)).startFor(end(job, stage), length)
                   : AlwaysWorking::startFor(end(job, stage), length);
    }
    Time end(JobIndex job, StageIndex stage) const { return ends_[positions_[job] + 1][stage]; }
    MachineIndex machineOf(JobIndex /*job*/, StageIndex stage) const {
        return instance_->machinesAt(stage).first;
    }

    Time start(JobIndex job) const { return start(job, StageIndex(0)); }
    Time finish(JobIndex job) const { return end(job, instance_->lastStage()); }
    Time makespan() const { return ends_[sequence_.size()].back(); }
    /// The working time that the machine's operations take.
    Time work(MachineIndex machine) const;

    JobStatus status(JobIndex job) const { return statuses_[positions_[job]]; }
    Time earliness(JobIndex job) const {
        return std::max<Time>(0, instance_->job(job).earliest - finish(job));
    }
    Time tardiness(JobIndex job) const { return std::max<Time>(0, finish(job) - instance_->job(job).due); }
    /// The time left until the due date, if there is one.
    std::optional<Time> slack(JobIndex job) const {
        const Job& dates = instance_->job(job);
        return dates.hasDueDate() ? std::optional(std::max<Time>(0, dates.due - finish(job))) : std::nullopt;
    }

private:
    static constexpr Position unplaced{-1};

    InstancePtr instance_;
    HoldRule hold_;
    Sequence sequence_;
    /// By job.
    std::vector<Position> positions_;
    /// These two are by position. Only ends are stored, behind a row of zeros; the rest of an operation
    /// follows from them.
    std::vector<JobStatus> statuses_;
    TimeRows ends_;
};

} // namespace jitflow
