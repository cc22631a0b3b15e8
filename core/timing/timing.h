#pragma once

#include "core/model/instance.h"

#include <algorithm>

namespace jitflow {

/// The one rule for when an operation ends, and how late it may start. Rows hold a time per machine.
class Timing {
public:
    Timing(const Instance& instance, HoldRule hold) : instance_(&instance), hold_(hold) {}

    const Instance& instance() const { return *instance_; }
    HoldRule hold() const { return hold_; }

    /// The soonest that the job may start on the first machine.
    Time readyFirst(JobIndex index) const {
        const Job& job = instance_->job(index);
        return hold_ == HoldRule::Release ? std::max(job.release, job.earliest - instance_->totalTime(index))
                                          : job.release;
    }

    /// The soonest that the job may start on the last machine.
    Time readyLast(JobIndex index) const {
        return hold_ == HoldRule::Last
                   ? std::max<Time>(0, instance_->job(index).earliest - instance_->times(index).back())
                   : 0;
    }

    /// Runs the job on machines that are free from `freeAt`, and returns its end. The rows may be one and the
    /// same.
    Time advance(JobIndex index, std::span<const Time> freeAt, std::span<Time> ends) const {
        const std::span<const Time> times = instance_->times(index);
        const std::size_t last = times.size() - 1;
        Time end = readyFirst(index);
        for (std::size_t machine = 0; machine < last; ++machine)
            ends[machine] = end = std::max(end, freeAt[machine]) + times[machine];
        return ends[last] = std::max({end, freeAt[last], readyLast(index)}) + times[last];
    }

    /// The latest starts that let the job end by `deadline`, and leave each machine by `neededAt`.
    /// Returns by how much the job's own ready times overshoot them; above 0 it cannot be done.
    Time retreat(JobIndex index, Time deadline, std::span<const Time> neededAt,
                 std::span<Time> starts) const {
        const std::span<const Time> times = instance_->times(index);
        Time start = deadline;
        for (std::size_t machine = times.size(); machine-- > 0;)
            starts[machine] = start = std::min(start, neededAt[machine]) - times[machine];
        return std::max(readyFirst(index) - start, readyLast(index) - starts[times.size() - 1]);
    }

    /// When the job would end with the shop to itself.
    Time endAlone(JobIndex index) const {
        return std::max(readyFirst(index) + instance_->totalTime(index),
                        readyLast(index) + instance_->times(index).back());
    }

private:
    const Instance* instance_;
    HoldRule hold_;
};

/// The most by which a machine is free later than it is needed; 0 or less if all are in time.
inline Time overshoot(std::span<const Time> freeAt, std::span<const Time> neededAt) {
    Time worst = freeAt[0] - neededAt[0];
    for (std::size_t machine = 1; machine < freeAt.size(); ++machine)
        worst = std::max(worst, freeAt[machine] - neededAt[machine]);
    return worst;
}

inline JobStatus statusAt(const Job& job, Time end) {
    if (end < job.earliest)
        return JobStatus::Early;
    return end > job.due ? JobStatus::Tardy : JobStatus::OnTime;
}

} // namespace jitflow
