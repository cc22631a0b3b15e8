#include "core/explain/lockstep.h"

namespace jitflow {
namespace {

int stepsFor(const Replay& replay, int rank) {
    return replay.firstStepOf(rank + 1) - replay.firstStepOf(rank);
}

const Step& outcomeFor(const Replay& replay, int rank) {
    return replay.steps()[replay.firstStepOf(rank + 1) - 1];
}

} // namespace

Lockstep::Lockstep(std::vector<Replay> replays) : replays_(std::move(replays)) {
    for (int rank = 0; rank < std::ssize(replays_.front().arrivals()); ++rank) {
        int longest = 0;
        for (const Replay& replay : replays_)
            longest = std::max(longest, stepsFor(replay, rank));
        firstMoments_.push_back(firstMoments_.back() + longest);
    }
}

int Lockstep::rankAt(int moment) const {
    const auto after =
        std::upper_bound(firstMoments_.begin(), firstMoments_.end(), moment) - firstMoments_.begin();
    return std::clamp(static_cast<int>(after) - 1, 0, jobCount() - 1);
}

void Lockstep::seek(int moment) {
    moment_ = std::clamp(moment, 0, lastMoment());
    const int rank = rankAt(moment_);
    for (Replay& replay : replays_)
        replay.seek(replay.firstStepOf(rank) +
                    std::min(moment_ - firstMoments_[rank] + 1, stepsFor(replay, rank)));
}

int Lockstep::momentOfJob(JobIndex job) const {
    const Sequence& arrivals = replays_.front().arrivals();
    return firstMoments_[std::find(arrivals.begin(), arrivals.end(), job) - arrivals.begin()];
}

std::optional<int> Lockstep::next(Step::Kind outcome) const {
    std::optional<int> soonest;
    for (int rank = rankAt(moment_); rank < jobCount() && !soonest; ++rank) {
        for (const Replay& replay : replays_) {
            const int moment = firstMoments_[rank] + stepsFor(replay, rank) - 1;
            if (moment > moment_ && outcomeFor(replay, rank).kind == outcome)
                soonest = std::min(moment, soonest.value_or(moment));
        }
    }
    return soonest;
}

std::optional<int> Lockstep::firstDifference() const {
    for (int rank = 0; rank < jobCount(); ++rank) {
        const Step& first = outcomeFor(replays_.front(), rank);
        for (const Replay& replay : replays_)
            if (outcomeFor(replay, rank).kind != first.kind || outcomeFor(replay, rank).other != first.other)
                return firstMoments_[rank + 1] - 1;
    }
    return std::nullopt;
}

} // namespace jitflow
