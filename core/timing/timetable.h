#pragma once

#include "core/timing/queue_times.h"
#include "core/timing/time_rows.h"

#include <algorithm>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace jitflow {

/// The operations of some or all of an instance's jobs, timed under one hold rule. Immutable. What is asked
/// about a job needs the timetable to hold it.
class Timetable {
public:
    /// Throws std::invalid_argument if the sequence repeats a job, or holds one that the instance lacks, and
    /// InputError for queues that the line cannot run.
    Timetable(InstancePtr instance, Decisions decisions, HoldRule hold);
    Timetable(InstancePtr instance, Sequence sequence, HoldRule hold)
        : Timetable(std::move(instance), Decisions{std::move(sequence)}, hold) {}

    const Instance& instance() const { return *instance_; }
    const InstancePtr& instancePtr() const { return instance_; }
    HoldRule hold() const { return hold_; }
    Timing timing() const { return {*instance_, hold_}; }

    int size() const { return static_cast<int>(sequence_.size()); }
    bool holds(JobIndex job) const { return job < instance_->jobCount() && positions_[job] != unplaced; }
    /// Without overtaking, every machine follows it. With it, it is only how the jobs are listed.
    const Sequence& sequence() const { return sequence_; }
    JobIndex jobAt(Position position) const { return sequence_[position]; }
    Position positionOf(JobIndex job) const { return positions_[job]; }

    /// For a line, with every open operation in the queues.
    Decisions decisions() const;
    /// By first start where jobs may overtake, and else the sequence.
    Sequence byFirstStart() const;

    /// The jobs that the machine takes, from first to last.
    std::span<const JobIndex> queue(MachineIndex machine) const {
        return line_ ? line_->queues()[machine] : sequence_;
    }
    /// The same without the operations that have been recorded.
    std::span<const JobIndex> openQueue(MachineIndex machine) const {
        return line_ ? line_->openQueue(machine) : sequence_;
    }
    /// For a stage that the job does not skip.
    Operation operation(JobIndex job, StageIndex stage) const;
    Operation operation(JobIndex job, MachineIndex machine) const {
        return operation(job, instance_->stageOf(machine));
    }
    /// From the job's first to its last.
    std::vector<Operation> operations(JobIndex job) const;

    /// As the operation's, but faster. At a stage that it skips, a job starts and ends as it passes.
    Time start(JobIndex job, StageIndex stage) const {
        if (!latePeriods_.empty())
            return latePeriods_[job * instance_->stageCount() + stage].from;
        if (line_)
            return line_->at(job, stage).start;
        const Time length = instance_->times(job)[stage];
        return instance_->hasCalendars()
                   ? instance_->clock(machineOf(job, stage)).startFor(end(job, stage), length)
                   : AlwaysWorking::startFor(end(job, stage), length);
    }
    Time end(JobIndex job, StageIndex stage) const {
        return latePeriods_.empty() ? soonestEnd(job, stage)
                                    : latePeriods_[job * instance_->stageCount() + stage].until;
    }
    /// Without late starts.
    Time soonestEnd(JobIndex job, StageIndex stage) const {
        return line_ ? line_->at(job, stage).end : ends_[positions_[job] + 1][stage];
    }
    Time changeover(JobIndex job, StageIndex stage) const {
        return line_ ? line_->at(job, stage).changeover : 0;
    }
    MachineIndex machineOf(JobIndex job, StageIndex stage) const {
        return line_ ? line_->at(job, stage).machine : instance_->machinesAt(stage).first;
    }
    /// When its changeover is done, as late as the operation allows.
    Period changeoverPeriod(JobIndex job, StageIndex stage) const;

    Time start(JobIndex job) const { return start(job, instance_->firstStageOf(job)); }
    /// When the wait after its last operation is over.
    Time finish(JobIndex job) const {
        return line_ ? line_->finish(job) : soonestEnd(job, instance_->lastStage());
    }
    Time makespan() const { return makespan_; }
    /// As the jobs leave them.
    std::vector<MachineState> machinesAtEnd() const;
    /// The working time that the machine's operations take.
    Time work(MachineIndex machine) const;
    Time changeoverTime(MachineIndex machine) const;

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

protected:
    void startLate(Time buffer);

private:
    static constexpr Position unplaced{-1};

    void requireOneSequence() const;
    WaitedFor causeOf(const Operation& operation) const;

    InstancePtr instance_;
    HoldRule hold_;
    Sequence sequence_;
    /// By job.
    std::vector<Position> positions_;
    /// By position.
    std::vector<JobStatus> statuses_;
    /// A classic plan stores only its ends, by position and behind a row of zeros. A line stores its queues.
    TimeRows ends_;
    std::optional<QueueTimes> line_;
    /// With late starts: a row per job, by stage.
    std::vector<Period> latePeriods_;
    Time makespan_ = 0;
};

} // namespace jitflow
