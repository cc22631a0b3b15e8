#pragma once

#include "core/timing/time_rows.h"
#include "core/timing/timing.h"

namespace jitflow {

/// The times of some or all of an instance's jobs, run in one order under one hold rule. Immutable.
class Timetable {
public:
    /// Throws std::invalid_argument if the order repeats a job, or holds one that the instance lacks.
    Timetable(InstancePtr instance, Sequence sequence, HoldRule hold);

    const Instance& instance() const { return *instance_; }
    const InstancePtr& instancePtr() const { return instance_; }
    HoldRule hold() const { return hold_; }
    Timing timing() const { return {*instance_, hold_}; }

    const Sequence& sequence() const { return sequence_; }
    int size() const { return static_cast<int>(sequence_.size()); }
    JobIndex jobAt(int position) const { return sequence_[position]; }
    std::optional<int> positionOf(JobIndex job) const;

    Time start(int position, int machine) const {
        const Time length = instance_->times(sequence_[position])[machine];
        return instance_->hasCalendars()
                   ? instance_->clocks()[machine].startFor(end(position, machine), length)
                   : end(position, machine) - length;
    }
    Time end(int position, int machine) const { return ends_[position + 1][machine]; }
    Time completion(int position) const { return ends_[position + 1].back(); }
    /// When each machine has done all that comes before `position`, which may be size().
    std::span<const Time> freeBefore(int position) const { return ends_[position]; }
    Time makespan() const { return ends_[sequence_.size()].back(); }

    JobStatus status(int position) const { return statuses_[position]; }
    Time earliness(int position) const {
        return std::max<Time>(0, job(position).earliest - completion(position));
    }
    Time tardiness(int position) const { return std::max<Time>(0, completion(position) - job(position).due); }
    /// The time left until the due date, if there is one.
    std::optional<Time> slack(int position) const {
        return job(position).hasDueDate()
                   ? std::optional(std::max<Time>(0, job(position).due - completion(position)))
                   : std::nullopt;
    }
    const Job& job(int position) const { return instance_->job(sequence_[position]); }

private:
    static constexpr int unplaced = -1;

    InstancePtr instance_;
    HoldRule hold_;
    Sequence sequence_;
    std::vector<int> positions_;
    std::vector<JobStatus> statuses_;
    TimeRows ends_;
};

} // namespace jitflow
