#include "core/solvers/goals/mover.h"

#include <cmath>

namespace jitflow::goals {

Mover::Mover(const Setting& setting, const Goal& goal, TrialQueues& queues, const Scorer& times,
             Random& random)
    : setting_(setting), queues_(queues), times_(times), random_(random),
      stages_(setting.instance.isClassicAhead() ? 0 : setting.problem.stageCount()),
      overtaking_(setting.instance.overtaking()),
      parallel_(setting.instance.machineCount() > setting.instance.stageCount()) {
    if (goal.involves(Measure::Moves))
        homeRanks_ = line::placesIn(setting.present.order, size());
}

/// Another rank. Each doubling of the distance is about as likely as the one before.
int Mover::rankNear(int rank) {
    while (size() > 1) {
        const auto distance = static_cast<int>(std::pow(size(), random_.fraction()));
        if (const int other = rank + (random_.below(2) == 0 ? distance : -distance);
            other >= 0 && other < size())
            return other;
    }
    return rank;
}

/// About the last one. Finishes rise with the rank, but on a line only roughly.
int Mover::rankFinishingBy(Time time) const {
    int rank = 0;
    for (int step = static_cast<int>(std::bit_floor(static_cast<unsigned>(size()))); step > 0; step /= 2)
        if (rank + step < size() && times_.finishOf(jobAt(rank + step)) <= time)
            rank += step;
    return rank;
}

/// When the job ends at the stage, or at the nearest one that it does not skip.
Time Mover::passing(int job, int stage) const {
    const OpenJob& route = setting_.problem.jobs[job];
    stage = std::max(stage, route.firstStage);
    while (route.skips(stage))
        --stage;
    return times_.endOf(queues_.cellOf(job, stage));
}

/// The machine of that wish if it can take the job, and else the job's own.
int Mover::machineFor(int job, int stage, int wish) const {
    return wish >= 0 && setting_.problem.jobs[job].times[wish] != noTime
               ? wish
               : queues_.machineOf(queues_.cellOf(job, stage));
}

/// In one sequence, the job's rank decides on its place. With overtaking, the anchor's time at the stage
/// does.
void Mover::placeBeside(int job, int stage, int machine, int anchor, bool behind) {
    const std::vector<int>& queue = queues_.plan().queues[machine];
    const int cell = queues_.cellOf(job, stage);
    const int own = queues_.machineOf(cell) == machine ? queues_.placeOf(cell) : size();
    const int others = static_cast<int>(queue.size()) - (own < size() ? 1 : 0);

    const Time time = overtaking_ ? passing(anchor, stage) + (behind ? 1 : 0) : 0;
    int place = 0;
    for (int last = others; place < last;) {
        const int middle = (place + last) / 2;
        const int other = queue[middle < own ? middle : middle + 1];
        if (overtaking_ ? times_.endOf(queues_.cellOf(other, stage)) < time
                        : queues_.rankOf(other) < queues_.rankOf(job))
            place = middle + 1;
        else
            last = middle;
    }
    queues_.relocate(job, stage, machine, place);
}

void Mover::moveJob(int job, int rank) {
    const int anchor = jobAt(rank);
    const bool behind = rank > queues_.rankOf(job);
    queues_.setRank(job, rank);
    for (int stage = 0; stage < stages_ && anchor != job; ++stage)
        if (!setting_.problem.jobs[job].skips(stage))
            placeBeside(job, stage,
                        machineFor(job, stage,
                                   followsNeighbour_ ? queues_.machineOf(queues_.cellOf(anchor, stage)) : -1),
                        anchor, behind);
}

void Mover::swapJobs(int job, int other) {
    const int rank = queues_.rankOf(job);
    if (!followsNeighbour_) {
        moveJob(job, queues_.rankOf(other));
        moveJob(other, rank);
        return;
    }
    // They trade machines too. The first goes before the second has left, so that the queues stay in order.
    std::vector<int> machines(stages_);
    for (int stage = 0; stage < std::ssize(machines); ++stage)
        machines[stage] = queues_.machineOf(queues_.cellOf(job, stage));

    moveJob(job, queues_.rankOf(other));
    queues_.setRank(other, rank);
    for (int stage = 0; stage < std::ssize(machines); ++stage)
        if (!setting_.problem.jobs[other].skips(stage))
            placeBeside(other, stage, machineFor(other, stage, machines[stage]), job, false);
}

void Mover::moveBlock(int job) {
    constexpr int longest = 6;
    const int first = queues_.rankOf(job);
    const int target = rankNear(first);
    const int count =
        std::min(2 + random_.below(longest - 1), target > first ? target - first : size() - first);
    for (int index = 0; index < count; ++index) {
        if (target > first)
            moveJob(jobAt(first), target);
        else
            moveJob(jobAt(first + index), target + index);
    }
}

/// A late job goes to where it would be on time, and mostly one from there gives way.
void Mover::exchangeFates() {
    constexpr int mostDraws = 12;
    const std::vector<OpenJob>& jobs = setting_.problem.jobs;
    const auto dueOf = [&](int job) { return setting_.instance.job(jobs[job].original).due; };
    int late = random_.below(size());
    for (int draw = 0; draw < mostDraws && times_.finishOf(late) <= dueOf(late); ++draw)
        late = random_.below(size());
    const int former = queues_.rankOf(late);
    const bool toDeadline = jobs[late].must() && random_.below(3) == 0;
    const int latest = rankFinishingBy(toDeadline ? jobs[late].deadline : dueOf(late));
    const int target = random_.below(2) == 0 ? latest : std::min(latest, rankNear(latest));
    const int other = jobAt(random_.below(2) == 0 ? rankNear(latest) : random_.below(latest + 1));
    const int refuge = jobs[other].must() ? rankFinishingBy(jobs[other].deadline)
                                          : std::max(former, random_.below(2) * (size() - 1));
    moveJob(late, target);
    if (other != late && random_.below(4) != 0)
        moveJob(other, refuge);
}

/// Back to its machines, and beside a job that was its neighbour in the present plan.
void Mover::sendHome(int job) {
    const int home = homeRanks_[job];
    const bool behind = home == size() - 1 || (home > 0 && random_.below(2) == 0);
    const int neighbour = queues_.rankOf(setting_.present.order[behind ? home - 1 : home + 1]);
    queues_.setRank(job, neighbour + (behind ? 1 : 0) - (queues_.rankOf(job) < neighbour ? 1 : 0));
    for (int stage = 0; stage < stages_; ++stage) {
        for (int machine = setting_.problem.stage(stage).first; machine < setting_.problem.stage(stage).last;
             ++machine) {
            const std::vector<int>& former = setting_.present.queues[machine];
            const auto own = std::find(former.begin(), former.end(), job);
            if (own == former.end())
                continue;
            const bool follows = own != former.begin() && (behind || own + 1 == former.end());
            placeBeside(job, stage, machine, former.size() == 1 ? job : own[follows ? -1 : 1], follows);
        }
    }
}

void Mover::moveOperation(int job) {
    const OpenJob& route = setting_.problem.jobs[job];
    int stage = route.firstStage + random_.below(route.lastStage - route.firstStage + 1);
    while (route.skips(stage))
        ++stage;
    const line::Shop::Stage& machines = setting_.problem.stage(stage);
    const int own = queues_.machineOf(queues_.cellOf(job, stage));
    const int machine = machineFor(job, stage, machines.first + random_.below(machines.machineCount()));
    const int other = jobAt(rankNear(queues_.rankOf(job)));
    const bool behind = passing(other, stage) > passing(job, stage);
    const int kind = random_.below(4);
    placeBeside(job, stage, machine, machine != own && kind < 2 ? job : other, behind);
    if (kind % 2 == 0 && machine != own && queues_.machineOf(queues_.cellOf(other, stage)) == machine)
        placeBeside(other, stage, machineFor(other, stage, own), kind == 0 ? other : job, !behind);
    // It stays beside the other job for the rest of its way, or has been so from the start.
    for (int further = stage + (kind == 1 ? 1 : -1);
         overtaking_ && kind % 2 == 1 && further >= 0 && further <= route.lastStage;
         further += kind == 1 ? 1 : -1)
        if (!route.skips(further))
            placeBeside(job, further, machineFor(job, further, -1), other, behind);
}

void Mover::change() {
    const int job = random_.below(size());
    followsNeighbour_ = parallel_ && random_.below(2) == 0;
    const int kind = random_.below(20);
    if (homeRanks_.size() > 1 && random_.below(3) == 0)
        sendHome(job);
    else if ((parallel_ || overtaking_) && random_.below(5) < 2)
        moveOperation(job);
    else if (kind < 8)
        moveJob(job, rankNear(queues_.rankOf(job)));
    else if (kind < 14)
        swapJobs(job, jobAt(rankNear(queues_.rankOf(job))));
    else if (kind < 16)
        moveBlock(job);
    else
        exchangeFates();
}

} // namespace jitflow::goals
