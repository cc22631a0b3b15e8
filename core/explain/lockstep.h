#pragma once

#include "core/explain/replay.h"

namespace jitflow {

/// One or more replays of an instance on one timeline, always at the same job. One that needs fewer steps for
/// a job waits for the others. Moment 0 is the start, and the last moment shows the result.
class Lockstep {
public:
    explicit Lockstep(std::vector<Replay> replays);

    const std::vector<Replay>& replays() const { return replays_; }
    int moment() const { return moment_; }
    int lastMoment() const { return firstMoments_.back(); }
    bool finished() const { return moment_ == lastMoment(); }
    void seek(int moment);

    int jobCount() const { return static_cast<int>(firstMoments_.size()) - 1; }
    /// The rank, in the order of arrival, of the job at a moment.
    int rankAt(int moment) const;
    int firstMomentOf(int rank) const { return firstMoments_[rank]; }
    int momentOfJob(JobIndex job) const;
    /// The next moment at which some replay swaps, or rejects.
    std::optional<int> next(Step::Kind outcome) const;
    /// The moment that settles the first job on which the replays decide differently.
    std::optional<int> firstDifference() const;

private:
    std::vector<Replay> replays_;
    std::vector<int> firstMoments_{1};
    int moment_ = 0;
};

} // namespace jitflow
