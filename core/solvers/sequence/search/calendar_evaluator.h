#pragma once

#include "core/solvers/sequence/search/annealing.h"

#include <optional>
#include <span>
#include <vector>

namespace jitflow {

/// Does InsertionEvaluator's work in real time, one position at a time, for calendars that Handovers cannot
/// serve. It compares positions by working time, as no job can use a night.
class CalendarEvaluator {
public:
    using Tick = Time;

    CalendarEvaluator(const ReducedProblem& problem, const Stretch& stretch, std::span<const int> jobs);

    const std::vector<int>& sequence() const { return sequence_; }
    int size() const { return static_cast<int>(sequence_.size()); }
    int machines() const { return problem_.machines(); }
    Time end(int machine) const { return workBy(machine, freeAt_[size()][machine]); }
    Time spareAtEnd(int machine) const {
        return workBy(machine, neededAt_[jobs_.size()][machine]) - end(machine);
    }
    Time lateness() const;

    void assign(const std::vector<int>& sequence);
    void insert(int job, int position);

    template <bool Forced = false>
    std::optional<int> bestPosition(int job, const Time* noise) const {
        return leastWasteful(jobs_[job], noise, Forced);
    }

private:
    Time workBy(int machine, Time time) const { return problem_.timing().workBy(machine, time); }
    /// The working time from one moment to another. It is negative whenever they are the wrong way round.
    Time room(int machine, Time from, Time until) const {
        return workBy(machine, until) - workBy(machine, from) - (until < from ? 1 : 0);
    }
    std::optional<int> leastWasteful(int job, const Time* noise, bool forced) const;
    void retime(int firstForward, int firstBackward);

    const ReducedProblem& problem_;
    std::span<const int> jobs_;
    std::vector<int> sequence_;
    TimeRows freeAt_;
    /// Flush right, so that an insertion leaves those behind it in place.
    TimeRows neededAt_;
    mutable std::vector<Time> ends_;
};

} // namespace jitflow
