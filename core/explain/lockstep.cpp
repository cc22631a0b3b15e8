#include "core/explain/lockstep.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

namespace jitflow {
namespace {

int stepsIn(const Replay& replay, int round) {
    return replay.firstStepOf(round + 1) - replay.firstStepOf(round);
}

auto decisionIn(const Replay& replay, int round) {
    if (round >= replay.roundCount())
        return std::tuple(Step::Kind::Try, -1, -1, -1);
    const Step& step = replay.lastStepOf(round);
    return std::tuple(step.kind, int{step.job}, step.other ? int{*step.other} : -1,
                      step.position && step.kind != Step::Kind::Reject ? int{*step.position} : -1);
}

} // namespace

Lockstep::Lockstep(std::vector<Replay> replays) : replays_(std::move(replays)) {
    for (int round = 0;; ++round) {
        int longest = 0;
        for (const Replay& replay : replays_)
            longest = std::max(longest, stepsIn(replay, round));
        if (longest == 0)
            return;
        firstMoments_.push_back(firstMoments_.back() + longest);
    }
}

int Lockstep::roundAt(int moment) const {
    const auto after =
        std::upper_bound(firstMoments_.begin(), firstMoments_.end(), moment) - firstMoments_.begin();
    return std::max(0, std::min(static_cast<int>(after), roundCount()) - 1);
}

void Lockstep::seek(int moment) {
    moment_ = std::clamp(moment, 0, lastMoment());
    const int round = roundAt(moment_);
    for (Replay& replay : replays_)
        replay.seek(replay.firstStepOf(round) +
                    std::min(moment_ - firstMoments_[round] + 1, stepsIn(replay, round)));
}

JobIndex Lockstep::jobOf(int round) const {
    const auto hasRound = [&](const Replay& replay) { return round < replay.roundCount(); };
    return std::find_if(replays_.begin(), replays_.end(), hasRound)->lastStepOf(round).job;
}

std::optional<int> Lockstep::nextMomentOf(JobIndex job) const {
    std::set<int> moments;
    for (const Replay& replay : replays_) {
        for (int round = 0; round < replay.roundCount(); ++round) {
            const Step& decision = replay.lastStepOf(round);
            if (decision.job == job || replay.steps()[replay.firstStepOf(round)].job == job)
                moments.insert(firstMoments_[round]);
            else if (decision.other == job)
                moments.insert(firstMoments_[round] + stepsIn(replay, round) - 1);
        }
    }
    const auto next = moments.upper_bound(moment_);
    return moments.empty() ? std::nullopt : std::optional(next == moments.end() ? *moments.begin() : *next);
}

int Lockstep::momentOfDecision(int replay, int round) const {
    return round < replays_[replay].roundCount() ? firstMoments_[round] + stepsIn(replays_[replay], round) - 1
                                                 : lastMoment();
}

std::optional<int> Lockstep::next(const std::function<bool(const Step&)>& wanted) const {
    std::optional<int> soonest;
    for (int round = roundAt(moment_); round < roundCount() && !soonest; ++round) {
        for (const Replay& replay : replays_) {
            const int moment = firstMoments_[round] + stepsIn(replay, round) - 1;
            if (moment > moment_ && round < replay.roundCount() && wanted(replay.lastStepOf(round)))
                soonest = std::min(moment, soonest.value_or(moment));
        }
    }
    return soonest;
}

std::optional<int> Lockstep::firstDifference() const {
    for (int round = 0; round < roundCount(); ++round)
        for (const Replay& replay : replays_)
            if (decisionIn(replay, round) != decisionIn(replays_.front(), round))
                return firstMoments_[round + 1] - 1;
    return std::nullopt;
}

} // namespace jitflow
