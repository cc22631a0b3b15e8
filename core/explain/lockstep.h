#pragma once

#include "core/explain/replay.h"

#include <functional>
#include <optional>
#include <vector>

namespace jitflow {

/// One or more replays of an instance on one timeline, always in the same round. One that needs fewer steps
/// for a round waits for the others. Moment 0 is the start, and the last moment shows the result.
class Lockstep {
public:
    explicit Lockstep(std::vector<Replay> replays);

    const std::vector<Replay>& replays() const { return replays_; }
    int moment() const { return moment_; }
    int lastMoment() const { return firstMoments_.back(); }
    bool finished() const { return moment_ == lastMoment(); }
    void seek(int moment);

    int roundCount() const { return static_cast<int>(firstMoments_.size()) - 1; }
    int roundAt(int moment) const;
    int firstMomentOf(int round) const { return firstMoments_[round]; }
    /// The job of the first replay that has such a round.
    JobIndex jobOf(int round) const;
    /// The next moment at which a replay begins a round with the job, or drops it for another. After the last
    /// one, it starts again.
    std::optional<int> nextMomentOf(JobIndex job) const;
    /// When that replay shows the step that ends a round. Behind its last round, that is the result.
    int momentOfDecision(int replay, int round) const;

    /// The next moment at which some replay ends a round with such a step.
    std::optional<int> next(const std::function<bool(const Step&)>& wanted) const;
    /// The moment that ends the first round in which the replays decide differently.
    std::optional<int> firstDifference() const;

private:
    std::vector<Replay> replays_;
    std::vector<int> firstMoments_{1};
    int moment_ = 0;
};

} // namespace jitflow
