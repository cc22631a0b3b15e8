#pragma once

#include "core/model/line_tables.h"
#include "core/model/progress_tables.h"
#include "core/model/rules.h"
#include "core/model/units.h"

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

    /// False for a classic plan: one sequence through single machines, with none of a line's further rules,
    /// and no recorded progress.
    bool isLine() const { return line_.has_value(); }
    /// Whether the jobs that have not begun form a classic plan, behind those that have.
    bool isClassicAhead() const { return classicAhead_; }
    bool overtaking() const { return overtaking_; }
    /// For a line only.
    const LineTables& line() const { return *line_; }

    /// The job's shortest time at each stage, and 0 where it skips.
    std::span<const Time> times(JobIndex index) const {
        return {(line_ ? line_->shortest : data_.times).data() +
                    static_cast<std::size_t>(index) * stageCount_,
                static_cast<std::size_t>(stageCount_)};
    }
    /// noTime if the machine cannot take it.
    Time timeOn(JobIndex index, MachineIndex on) const {
        return (line_ ? line_->timesOn : data_.times)[index * data_.machines.size() + on];
    }
    bool skips(JobIndex index, StageIndex at) const { return data_.time(index, at) == skipped; }
    /// The nearest stage before or after `at` that the job does not skip.
    std::optional<StageIndex> stageBefore(JobIndex index, int at) const;
    std::optional<StageIndex> stageAfter(JobIndex index, int at) const;
    StageIndex firstStageOf(JobIndex index) const { return line_ ? *stageAfter(index, -1) : StageIndex(0); }
    StageIndex lastStageOf(JobIndex index) const {
        return line_ ? *stageBefore(index, stageCount_) : lastStage();
    }
    /// The standard deviation of the stage's times, as a share of their length.
    double spread(StageIndex at) const {
        return finestScale.toReal(stage(at).spread.value_or(data_.spread.value_or(defaultSpread)));
    }

    /// Null without records.
    const ProgressTables* progress() const { return progress_ ? &*progress_ : nullptr; }
    /// Null unless the operation has a record.
    const Record* recordOf(JobIndex index, StageIndex at) const {
        const int number = progress_ ? progress_->recordAt[index * stageCount_ + at] : -1;
        return number < 0 ? nullptr : &data_.progress[number];
    }
    /// The working time that one of its own records still needs from now on.
    Time remainingOf(const Record& record) const {
        return progress_->remaining[&record - data_.progress.data()];
    }
    bool hasBegun(JobIndex index) const { return progress_ && progress_->nextStage[index] > 0; }
    /// Whether the operation is there, and is still to be planned.
    bool isOpen(JobIndex index, StageIndex at) const {
        return !skips(index, at) && (!progress_ || at >= progress_->nextStage[index]);
    }
    std::optional<StageIndex> firstOpenStageOf(JobIndex index) const {
        return stageAfter(index, progress_ ? progress_->nextStage[index] - 1 : -1);
    }
    /// Whether solvers leave the sequence alone up to this job. In one sequence, that goes for any that has
    /// begun.
    bool keepsPlace(JobIndex index) const {
        return steering(index).keepsPlace() ||
               (hasBegun(index) && (!overtaking_ || !firstOpenStageOf(index)));
    }
    /// No job that a solver may move starts sooner.
    Time openFrom() const { return std::max(data_.frozenUntil, data_.now); }

    Time totalTime(JobIndex index) const { return totalTimes_[index]; }
    Time stageLoad(StageIndex stage) const { return stageLoads_[stage]; }
    /// Of the jobs that have one, and at least 0.
    Time latestDue() const { return latestDue_; }
    bool hasDueDates() const;
    bool hasReleaseTimes() const { return hasReleaseTimes_; }

    Steering steering(JobIndex index) const {
        return data_.steering.empty() ? Steering() : data_.steering[index];
    }
    bool hasSteering() const { return !data_.steering.empty() || openFrom() > 0 || progress_; }
    /// The most by which the job may be tardy, unless that is open.
    std::optional<Time> cap(JobIndex index) const;
    bool hasCaps() const;
    /// By when it has to finish, as a must or under a cap. Otherwise noDueDate.
    Time deadline(JobIndex index) const;
    bool hasCalendars() const { return hasCalendars_; }
    /// One per machine.
    const std::vector<WorkClock>& clocks() const { return clocks_; }
    const WorkClock& clock(MachineIndex index) const { return clocks_[index]; }
    /// The clock on which an operation's own time counts. It differs where a stage runs unattended.
    const WorkClock& runningClock(MachineIndex index) const {
        return line_ ? line_->clocks[index].running() : clocks_[index];
    }
    const std::optional<Dating>& dating() const { return data_.dating; }

    /// How much the job matters: 1 if jobs are counted, and else its weight.
    Weight cost(JobIndex index, Objective objective) const {
        return objective == Objective::Count ? 1 : job(index).weight;
    }

    Scale timeScale() const { return data_.timeScale; }
    Scale weightScale() const { return data_.weightScale; }
    Scale costScale(Objective objective) const {
        return objective == Objective::Count ? Scale{} : weightScale();
    }
    Scale penaltyScale(Objective objective) const;
    /// Throws InputError if the penalty of some schedule might not fit an integer.
    void checkPenaltyFits(Objective objective) const;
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
    Time longestStay(JobIndex index, const std::vector<Time>& extras) const;
    void startClocks();

    InstanceData data_;
    int stageCount_;
    /// By stage, and one more for the end.
    std::vector<MachineIndex> firstMachines_;
    std::vector<Time> totalTimes_;
    std::vector<Time> stageLoads_;
    std::vector<WorkClock> clocks_;
    std::optional<LineTables> line_;
    std::optional<ProgressTables> progress_;
    bool classicAhead_ = true;
    bool overtaking_ = false;
    /// No job finishes later, in any schedule.
    Time horizon_ = 0;
    Weight totalWeight_ = 0;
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
