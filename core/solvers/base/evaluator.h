#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

/// A sequence that is being built behind a request's frozen jobs, and is timed as it changes. Positions count
/// from 0, and leave the frozen jobs out. On a line, each operation takes the machine where it ends soonest.
class Evaluator {
public:
    explicit Evaluator(const SolveRequest& request);

    const Instance& instance() const { return *instance_; }
    const Timing& timing() const { return timing_; }
    const Sequence& frozen() const { return frozen_; }
    const Sequence& sequence() const { return sequence_; }
    int size() const { return static_cast<int>(sequence_.size()); }
    bool isFrozen(JobIndex job) const { return places_[job] == Place::Frozen; }
    bool holds(JobIndex job) const { return places_[job] == Place::InSequence; }
    /// For a job that it holds.
    int positionOf(JobIndex job) const;

    /// For a job that it does not hold yet.
    void insert(JobIndex job, int position);
    void append(JobIndex job) { insert(job, size()); }
    void remove(JobIndex job);

    Time endAt(int position) const { return after(position + 1).end; }
    /// These two count the frozen jobs too.
    Weight penalty() const { return after(size()).penalty; }
    Time makespan() const { return after(size()).makespan; }
    const std::vector<MachineState>& machines() const { return after(size()).machines; }

    /// When a job would finish behind the first so many, perhaps without one of them.
    Time endIf(JobIndex job, int position, std::optional<JobIndex> without = {}) const;
    Time endIfAppended(JobIndex job) const { return endIf(job, size()); }
    /// The penalty and the makespan with a job at that position. It gives up once the penalty passes
    /// `ceiling`.
    std::pair<Weight, Time> outcomeIf(JobIndex job, int position, Weight ceiling) const;
    /// `penalty` with one more job that finishes then.
    Weight withJob(Weight penalty, JobIndex job, Time end) const;

private:
    enum class Place : unsigned char { Outside, Frozen, InSequence };
    /// The shop after some jobs.
    struct State {
        std::vector<MachineState> machines;
        Weight penalty = 0;
        Time makespan = 0;
        /// Of the last of them.
        Time end = 0;
    };

    const State& after(int count) const;
    void advance(State& state, JobIndex job) const;

    InstancePtr instance_;
    Timing timing_;
    Objective objective_;
    Sequence frozen_;
    Sequence sequence_;
    std::vector<Place> places_;
    /// Entry k is the state after k jobs. Only the first `timed_` are up to date, so a change costs nothing
    /// until it is asked about.
    mutable std::vector<State> states_;
    mutable int timed_ = 1;
    mutable State trial_;
};

} // namespace jitflow
