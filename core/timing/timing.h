#pragma once

#include "core/model/instance.h"
#include "core/timing/operation.h"
#include "core/timing/operation_rule.h"

#include <algorithm>
#include <span>
#include <vector>

namespace jitflow {

/// All that timing needs of a job. A solver that passes over its jobs often keeps copies side by side.
struct Route {
    std::span<const Time> times;
    Time readyFirst = 0;
    Time readyLast = 0;
};

/// A machine as the jobs so far have left it.
struct MachineState {
    Time free = 0;
    Family family = noFamily;

    /// A job without a family leaves the machine's as it was.
    void take(Family next, Time end) { *this = {end, next == noFamily ? family : next}; }
    bool operator==(const MachineState&) const = default;
};

/// An operation that has been given its machine and its time.
struct Booking {
    MachineIndex machine = {};
    Time changeover = 0;
    Placement placement = {};
};

/// An instance under a hold rule: when each job may start, and where its operations then fall. The passes are
/// for classic plans, and their rows hold a time per machine.
class Timing {
public:
    Timing(const Instance& instance, HoldRule hold) : Timing(instance, hold, instance.clocks()) {}
    /// `clocks` are copies of the instance's, made faster.
    Timing(const Instance& instance, HoldRule hold, std::span<const WorkClock> clocks)
        : instance_(&instance), clocks_(instance.hasCalendars() ? clocks.data() : nullptr), hold_(hold),
          lastStage_(instance.lastStage()),
          plain_(!instance.isLine() && !instance.hasCalendars() && !instance.hasSteering()) {}

    const Instance& instance() const { return *instance_; }
    HoldRule hold() const { return hold_; }
    bool hasCalendars() const { return clocks_ != nullptr; }

    /// As WorkClock's, for any machine.
    Time workBy(int machine, Time time) const { return clocks_ ? clocks_[machine].workBy(time) : time; }
    Time endFor(int machine, Time ready, Time length) const {
        return clocks_ ? clocks_[machine].endFor(ready, length) : AlwaysWorking::endFor(ready, length);
    }
    Time startFor(int machine, Time end, Time length) const {
        return clocks_ ? clocks_[machine].startFor(end, length) : AlwaysWorking::startFor(end, length);
    }

    /// The soonest that the job's first open operation may start. If it has none, its finish.
    Time readyFirst(JobIndex index) const {
        if (!plain_)
            return steeredReadyFirst(index);
        const Job& job = instance_->job(index);
        return hold_ == HoldRule::Release ? std::max(job.release, job.earliest - instance_->totalTime(index))
                                          : job.release;
    }
    /// The soonest that its last operation may start.
    Time readyLast(JobIndex index) const {
        if (!plain_)
            return steeredReadyLast(index);
        return hold_ == HoldRule::Last
                   ? std::max<Time>(0, instance_->job(index).earliest - instance_->times(index).back())
                   : 0;
    }
    /// Which of the job's own limits keeps it out of the line until `ready`.
    WaitedFor entryLimit(JobIndex index, Time ready) const;
    /// When the job would finish with the shop to itself.
    Time endAlone(JobIndex index) const;

    /// The machines before any job.
    std::vector<MachineState> idleMachines() const;
    /// Now, or a freeze, keeps what had not begun out of the past, with its changeover.
    Time notBefore(JobIndex index, StageIndex stage) const;
    /// Puts an operation behind what a machine has done. `arrival` is when the job comes from the stage
    /// before.
    Booking book(JobIndex index, MachineIndex machine, Time arrival, MachineState state) const;
    /// Puts each of a job's operations on the machine where it ends soonest, and returns the job's finish.
    Time append(JobIndex index, std::span<MachineState> machines,
                std::vector<Booking>* bookings = nullptr) const;

    Route route(JobIndex index) const {
        return {instance_->times(index), readyFirst(index), readyLast(index)};
    }

    /// Runs a job on machines that are free from `freeAt`, and returns its end. The rows may be the same.
    Time passForward(const Route& route, std::span<const Time> freeAt, std::span<Time> ends) const {
        if (clocks_) [[unlikely]]
            return passForwardOnClocks(route, freeAt, ends);
        return forward(NoCalendars(), route, freeAt, ends);
    }
    Time passForward(JobIndex index, std::span<const Time> freeAt, std::span<Time> ends) const {
        return passForward(route(index), freeAt, ends);
    }

    /// The latest starts that let a job end by `deadline`, and leave each machine by `neededAt`.
    /// Returns by how much the job's own ready times overshoot them; above 0 it cannot be done.
    Time passBackward(const Route& route, Time deadline, std::span<const Time> neededAt,
                      std::span<Time> starts) const {
        if (clocks_) [[unlikely]]
            return passBackwardOnClocks(route, deadline, neededAt, starts);
        return backward(NoCalendars(), route, deadline, neededAt, starts);
    }
    Time passBackward(JobIndex index, Time deadline, std::span<const Time> neededAt,
                      std::span<Time> starts) const {
        return passBackward(route(index), deadline, neededAt, starts);
    }

private:
    template <typename Clocks>
    Time forward(const Clocks& clocks, const Route& route, std::span<const Time> freeAt,
                 std::span<Time> ends) const {
        const int last = lastStage_;
        Time end = route.readyFirst;
        for (int machine = 0; machine < last; ++machine)
            ends[machine] = end =
                placeOperation(clocks[machine], end, freeAt[machine], route.times[machine]).end;
        return ends[last] = placeOperation(clocks[last], std::max(end, route.readyLast), freeAt[last],
                                           route.times[last])
                                .end;
    }

    template <typename Clocks>
    Time backward(const Clocks& clocks, const Route& route, Time deadline, std::span<const Time> neededAt,
                  std::span<Time> starts) const {
        Time start = deadline;
        for (int machine = lastStage_; machine >= 0; --machine)
            starts[machine] = start =
                latestPlacement(clocks[machine], start, neededAt[machine], route.times[machine]).start;
        return std::max(route.readyFirst - start, route.readyLast - starts[lastStage_]);
    }

    Time steeredReadyFirst(JobIndex index) const;
    Time ownReadyFirst(JobIndex index) const;
    bool isChangingOver(JobIndex index, MachineIndex machine) const;
    Time steeredReadyLast(JobIndex index) const;
    Time heldUntil(JobIndex index, StageIndex first) const;
    Time passForwardOnClocks(const Route& route, std::span<const Time> freeAt, std::span<Time> ends) const;
    Time passBackwardOnClocks(const Route& route, Time deadline, std::span<const Time> neededAt,
                              std::span<Time> starts) const;

    const Instance* instance_;
    const WorkClock* clocks_;
    HoldRule hold_;
    int lastStage_;
    bool plain_;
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
