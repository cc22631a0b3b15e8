#pragma once

#include "core/solvers/base/solver.h"
#include "core/solvers/sequence/problem/handovers.h"

#include <optional>

namespace jitflow {

/// Jobs of a ReducedProblem that all end by their due dates when run in this sequence.
using OnTimeSequence = std::vector<int>;

/// The part of a request that is open to choice: the jobs that cost something, and could be on time or late.
/// They are numbered by rising due date, and their costs are divided by their greatest common divisor.
/// A must costs more than all other jobs together. The frozen jobs have run before it begins.
class ReducedProblem {
public:
    explicit ReducedProblem(const SolveRequest& request);
    /// The jobs from `first` until `last`, as a problem of their own.
    ReducedProblem part(int first, int last) const;
    /// The musts alone, at a cost of 1 each.
    ReducedProblem onlyMusts() const;

    /// The same without calendars, with all dates in working time. None unless the machines share a calendar.
    /// The same sequences are on time in both.
    std::optional<ReducedProblem> inWorkingTime() const;

    int size() const { return static_cast<int>(jobs_.size()); }
    int machines() const { return static_cast<int>(freeAtStart_.size()); }
    const Timing& timing() const { return timing_; }
    /// Null without calendars, or if they reach too far for tables.
    const Handovers* handovers() const { return clocks_->handovers ? &*clocks_->handovers : nullptr; }
    std::span<const Time> freeAtStart() const { return freeAtStart_; }
    const Sequence& keptHead() const { return keptHead_; }

    JobIndex original(int job) const { return jobs_[job].original; }
    Weight cost(int job) const { return jobs_[job].cost; }
    /// For estimates, in which a must's cost would drown all others.
    double moderateCost(int job) const { return std::min(static_cast<double>(cost(job)), 100 * meanCost_); }
    bool must(int job) const { return jobs_[job].must; }
    Time due(int job) const { return jobs_[job].due; }
    Time work(int job) const { return jobs_[job].work; }
    /// From when neither its release nor the hold rule keeps the job off any machine.
    Time readyAt(int job) const { return std::max(jobs_[job].readyFirst, jobs_[job].readyLast); }
    /// From when it can pass through the machines without being held.
    Time entryAt(int job) const {
        return std::max(jobs_[job].readyFirst, jobs_[job].readyLast + times(job).back() - work(job));
    }
    /// Its cost for its work.
    double density(int job) const {
        return static_cast<double>(cost(job)) / static_cast<double>(work(job) + 1);
    }
    std::span<const Time> times(int job) const { return times_[job]; }
    Route route(int job) const { return {times_[job], jobs_[job].readyFirst, jobs_[job].readyLast}; }

    Time passForward(int job, std::span<const Time> freeAt, std::span<Time> ends) const {
        return timing_.passForward(route(job), freeAt, ends);
    }
    Time passBackward(int job, std::span<const Time> neededAt, std::span<Time> starts) const {
        return timing_.passBackward(route(job), due(job), neededAt, starts);
    }
    Time startFor(int job, int machine, Time end) const {
        return timing_.startFor(machine, end, times(job)[machine]);
    }
    Time endFor(int job, int machine, Time ready) const {
        return timing_.endFor(machine, ready, times(job)[machine]);
    }

    /// On each machine's work clock, the earliest start and the latest end that the job could have with the
    /// shop to itself.
    void operationWindows(int job, std::span<Time> earliestStarts, std::span<Time> latestEnds) const;

    Weight totalCost() const { return totalCost_; }
    /// Without the musts.
    double meanCost() const { return meanCost_; }
    /// The mean length of an operation; at least 1.
    double meanTime() const { return meanTime_; }
    Weight lostBy(const OnTimeSequence& onTime) const;
    /// The request's penalty when jobs of this cost are late.
    Weight penaltyFor(Weight lost) const { return certainPenalty_ + lost * costUnit_; }
    /// The least lost cost that a penalty of at least this much allows.
    Weight lostAtLeast(Weight penalty) const {
        return (std::max<Weight>(0, penalty - certainPenalty_) + costUnit_ - 1) / costUnit_;
    }
    /// Those of the problem's jobs that are on time when the instance's jobs run in this sequence.
    OnTimeSequence onTimeIn(const Sequence& sequence) const;
    Sequence originals(const OnTimeSequence& onTime) const;

private:
    /// One job's values, side by side for the sake of the cache.
    struct Entry {
        JobIndex original;
        bool must;
        Weight cost;
        Time due;
        Time work;
        Time readyFirst;
        Time readyLast;
    };

    /// The machines' clocks, made fast.
    struct Tables {
        std::vector<WorkClock> clocks = {};
        std::optional<Handovers> handovers = {};
    };
    using Clocks = std::shared_ptr<const Tables>;

    static Clocks tabulate(const Instance& instance);

    ReducedProblem(const Timing& timing, Clocks clocks, std::vector<Time> freeAtStart);
    void runKeptHead(const SolveRequest& request);
    void priceMusts();
    void addUp();

    Clocks clocks_;
    Timing timing_;
    Sequence keptHead_;
    std::vector<Time> freeAtStart_;
    std::vector<Entry> jobs_;
    TimeRows times_;
    Weight certainPenalty_ = 0;
    Weight costUnit_ = 1;
    Weight totalCost_ = 0;
    double meanTime_ = 1;
    double meanCost_ = 1;
};

} // namespace jitflow
