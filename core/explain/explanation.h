#pragma once

#include "core/timing/schedule.h"

#include <stop_token>

namespace jitflow {

/// Operations that run back to back on one machine.
struct ChainLink {
    MachineIndex machine = {};
    Sequence jobs = {};
    Period period = {};
};

/// A time that a job spends before a machine, though that is working or might be.
struct Wait {
    MachineIndex machine = {};
    Time from = 0;
    Time until = 0;
    /// The job that has the machine until then. None if the hold rule or a changeover makes it wait.
    std::optional<JobIndex> behind = {};
    /// If the machine is being changed over: the working time that this takes in all.
    Time changeover = 0;
};

/// The time that a job loses on a machine that is not working, before and during its operation.
struct Pause {
    MachineIndex machine = {};
    Time amount = 0;
};

/// A change that puts the job on time. `result` is the whole plan, timed again with that change.
struct Remedy {
    SchedulePtr result;
    /// Jobs that were on time and no longer are.
    JobList harmed = {};
    /// Jobs that missed their windows anyway, and now go behind it.
    JobList deferred = {};
};

/// How far an on-time job can be delayed before some job turns late.
struct Slip {
    /// All of the job's operations could start this much later.
    Time amount = 0;
    /// Any more, and this job would be late, by way of this machine.
    JobIndex limitedBy = {};
    MachineIndex machine = {};
};

/// Why a job ends when it does, and what would put it on time.
struct Explanation {
    SchedulePtr schedule;
    JobIndex job = {};

    Time endAlone = 0;

    /// Only for a tardy job: in time order, ending with its own last operation.
    std::vector<ChainLink> chain = {};
    /// The first operation of the chain, which tells what it waited for.
    Operation chainStart = {};
    std::vector<Wait> waits = {};
    std::vector<Pause> pauses = {};

    /// Only this job moves, and no other turns late.
    std::optional<Remedy> move = {};
    /// Failing that, the cheapest jobs found give way.
    std::optional<Remedy> trade = {};
    /// For an early job: the same sequence, held before the last machine.
    std::optional<Remedy> hold = {};
    /// With the other jobs in a new sequence, it is on time and they stay so.
    std::optional<Remedy> replan = {};
    /// The job's window would have to reach its end in `result`, where no other job turns late.
    std::optional<Remedy> newDate = {};
    /// If `newDate` needs the other jobs in a new sequence: the soonest end with them in their present one.
    std::optional<Remedy> dateInPlace = {};
    /// Whether no sequence at all allows a sooner date than `newDate`.
    bool soonestDate = false;
    /// For an on-time job, unless no due date limits it.
    std::optional<Slip> slip = {};

    JobStatus status() const { return schedule->status(job); }
    bool hopeless() const { return endAlone > schedule->instance().job(job).due; }
    /// Whether a freeze or a fixed start keeps it in its place.
    bool kept() const {
        return schedule->positionOf(job) < keptCount(schedule->instance(), schedule->sequence());
    }
};

/// If stopped, it may offer a dearer trade, or none.
Explanation explain(const SchedulePtr& schedule, JobIndex job, const std::stop_token& stop = {});

} // namespace jitflow
