#include "core/solvers/goals/trial_queues.h"

namespace jitflow::goals {
namespace {

/// Moves one item of the list, and tells `placed` the new place of each that has moved.
template <typename Placed>
void slide(std::vector<int>& list, int from, int to, const Placed& placed) {
    const int item = list[from];
    for (const int step = to > from ? 1 : -1; from != to; from += step)
        placed(list[from] = list[from + step], from);
    placed(list[to] = item, to);
}

} // namespace

TrialQueues::TrialQueues(const Problem& problem, Plan plan)
    : stages_(problem.stageCount()), plan_(std::move(plan)),
      ranks_(line::placesIn(plan_.order, problem.size())), spots_(ranks_.size() * stages_),
      changed_(plan_.queues.size(), {0, problem.size()}), changedRanks_{0, problem.size()} {
    for (int stage = 0; stage < stages_ && !plan_.queues.empty(); ++stage)
        for (int machine = problem.stage(stage).first; machine < problem.stage(stage).last; ++machine)
            for (int place = 0; place < std::ssize(plan_.queues[machine]); ++place)
                spots_[cellOf(plan_.queues[machine][place], stage)] = {machine, place};
}

void TrialQueues::put(int job, int stage, Spot spot) {
    if (spot.machine < 0) {
        slide(plan_.order, ranks_[job], spot.place, [&](int other, int rank) { ranks_[other] = rank; });
        return;
    }
    const auto placed = [column = &spots_[stage], width = stages_](int other, int place) {
        column[static_cast<std::ptrdiff_t>(other) * width].place = place;
    };
    Spot& own = spots_[cellOf(job, stage)];
    if (own.machine != spot.machine) {
        std::vector<int>& left = plan_.queues[own.machine];
        slide(left, own.place, static_cast<int>(left.size()) - 1, placed);
        left.pop_back();
        own = {spot.machine, static_cast<int>(plan_.queues[spot.machine].size())};
        plan_.queues[spot.machine].push_back(job);
    }
    slide(plan_.queues[spot.machine], own.place, spot.place, placed);
}

void TrialQueues::setRank(int job, int rank) {
    changes_.push_back({job, 0, {-1, ranks_[job]}});
    changedRanks_.include(ranks_[job]);
    changedRanks_.include(rank);
    put(job, 0, {-1, rank});
}

void TrialQueues::relocate(int job, int stage, int machine, int place) {
    const Spot former = spots_[cellOf(job, stage)];
    if (former.machine == machine && former.place == place)
        return;
    changes_.push_back({job, stage, former});
    put(job, stage, {machine, place});
    Places& left = changed_[former.machine];
    Places& joined = changed_[machine];
    // What has been changed before may now stand one place further on, or back.
    if (left.last >= 0)
        left.first = std::max(0, left.first - 1);
    if (joined.last >= 0)
        ++joined.last;
    left.include(former.place);
    left.include(former.place + 1);
    joined.include(place);
    joined.include(place + 1);
}

void TrialQueues::keep() {
    changes_.clear();
    changedRanks_ = {};
    std::fill(changed_.begin(), changed_.end(), Places());
}

void TrialQueues::undo() {
    for (std::size_t index = changes_.size(); index-- > 0;)
        put(changes_[index].job, changes_[index].stage, changes_[index].former);
    keep();
}

} // namespace jitflow::goals
