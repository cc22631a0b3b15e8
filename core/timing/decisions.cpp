#include "core/timing/decisions.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace jitflow {
namespace {

/// By job, its position in the list, or -1.
class Places {
public:
    explicit Places(const JobList& jobs)
        : places_(jobs.empty() ? 0 : *std::max_element(jobs.begin(), jobs.end()) + 1, -1) {
        for (int place = 0; place < std::ssize(jobs); ++place)
            places_[jobs[place]] = place;
    }

    int operator[](JobIndex job) const { return job < std::ssize(places_) ? places_[job] : -1; }

private:
    std::vector<int> places_;
};

/// Each newcomer goes before the first job that follows it in the sequence.
void mergeInto(Sequence& queue, Sequence newcomers, const Places& positions) {
    std::sort(newcomers.begin(), newcomers.end(),
              [&](JobIndex a, JobIndex b) { return positions[a] < positions[b]; });
    auto next = newcomers.begin();
    for (const JobIndex job : std::exchange(queue, {})) {
        for (; next != newcomers.end() && positions[*next] < positions[job]; ++next)
            queue.push_back(*next);
        queue.push_back(job);
    }
    queue.insert(queue.end(), next, newcomers.end());
}

void fitStage(const Instance& instance, StageIndex stage, std::span<const JobIndex> jobs,
              const Places& positions, Queues& queues) {
    std::vector<bool> placed(instance.jobCount());
    std::vector<Time> work(instance.machineCount());
    for (const MachineIndex machine : instance.machinesAt(stage)) {
        std::erase_if(queues[machine], [&](JobIndex job) {
            return instance.timeOn(job, machine) == noTime || !instance.isOpen(job, stage);
        });
        for (const JobIndex job : queues[machine]) {
            placed[job] = true;
            work[machine] += instance.timeOn(job, machine);
        }
    }
    Queues newcomers(queues.size());
    for (const JobIndex job : jobs) {
        if (placed[job] || !instance.isOpen(job, stage))
            continue;
        const auto load = [&](MachineIndex machine) {
            return instance.timeOn(job, machine) == noTime ? endOfTime
                                                           : work[machine] + instance.timeOn(job, machine);
        };
        MachineIndex best = instance.machinesAt(stage).first;
        for (const MachineIndex machine : instance.machinesAt(stage))
            best = load(machine) < load(best) ? machine : best;
        work[best] = load(best);
        newcomers[best].push_back(job);
    }
    for (const MachineIndex machine : instance.machinesAt(stage)) {
        Sequence& queue = queues[machine];
        mergeInto(queue, std::move(newcomers[machine]), positions);
        if (!instance.overtaking())
            std::sort(queue.begin(), queue.end(),
                      [&](JobIndex a, JobIndex b) { return positions[a] < positions[b]; });
    }
}

/// A job with nothing left to plan goes first. In one sequence, a job goes ahead of all that it has
/// overtaken.
void putBegunJobsAhead(const Instance& instance, Sequence& sequence) {
    const auto open = std::stable_partition(sequence.begin(), sequence.end(),
                                            [&](JobIndex job) { return !instance.firstOpenStageOf(job); });
    // By stage: the first job that is still to be done there. A stage of several machines may take two at
    // once.
    std::vector<Sequence::iterator> firstWaiting(instance.stageCount(), sequence.end());
    for (auto next = open; !instance.overtaking() && next != sequence.end(); ++next) {
        auto place = next;
        for (const StageIndex stage : instance.stages())
            if (!instance.skips(*next, stage) && !instance.isOpen(*next, stage) &&
                instance.machinesAt(stage).size() == 1)
                place = std::min(place, firstWaiting[stage]);
        std::rotate(place, next, next + 1);
        for (const StageIndex stage : instance.stages()) {
            auto& first = firstWaiting[stage];
            first += first >= place && first < next ? 1 : 0;
            first = instance.isOpen(*place, stage) ? std::min(first, place) : first;
        }
    }
}

} // namespace

Decisions without(Decisions decisions, const JobList& jobs) {
    const auto named = [places = Places(jobs)](JobIndex job) { return places[job] >= 0; };
    std::erase_if(decisions.sequence, std::cref(named));
    for (Sequence& queue : decisions.queues)
        std::erase_if(queue, std::cref(named));
    return decisions;
}

Decisions movedTo(Decisions decisions, const JobList& jobs, Position position) {
    Decisions moved = without(decisions, jobs);
    Sequence& sequence = moved.sequence;
    sequence.insert(sequence.begin() + std::clamp<std::ptrdiff_t>(position, 0, std::ssize(sequence)),
                    jobs.begin(), jobs.end());
    if (sequence == decisions.sequence || moved.queues.empty())
        return {std::move(sequence), std::move(decisions.queues)};
    const Places positions(sequence);
    const Places named(jobs);
    for (std::size_t machine = 0; machine < moved.queues.size(); ++machine) {
        std::erase_if(decisions.queues[machine], [&](JobIndex job) { return named[job] < 0; });
        mergeInto(moved.queues[machine], std::move(decisions.queues[machine]), positions);
    }
    return moved;
}

Decisions withOperationAt(const Instance& instance, Decisions decisions, JobIndex job, MachineIndex machine,
                          int place) {
    if (!instance.isOpen(job, instance.stageOf(machine)))
        return decisions;
    place -= instance.progress() ? static_cast<int>(instance.progress()->begun[machine].size()) : 0;
    for (const MachineIndex other : instance.machinesAt(instance.stageOf(machine)))
        std::erase(decisions.queues[other], job);
    Sequence& queue = decisions.queues[machine];
    const auto spot =
        queue.insert(queue.begin() + std::clamp<std::ptrdiff_t>(place, 0, std::ssize(queue)), job);
    if (instance.overtaking())
        return decisions;
    const Places positions(decisions.sequence);
    Position position(positions[job]);
    if (spot != queue.begin() && positions[spot[-1]] > position)
        position = Position(positions[spot[-1]]);
    else if (spot + 1 != queue.end() && positions[spot[1]] < position)
        position = Position(positions[spot[1]]);
    return movedTo(std::move(decisions), {job}, position);
}

Decisions fittedTo(const Instance& instance, Decisions decisions) {
    if (instance.progress())
        putBegunJobsAhead(instance, decisions.sequence);
    if (!instance.isLine() || decisions.queues.empty())
        return {std::move(decisions.sequence)};
    // Jobs behind all that are queued are new, and timing will place them.
    const Places positions(decisions.sequence);
    int queued = 0;
    for (const JobIndex job : decisions.sequence)
        queued = instance.hasBegun(job) ? positions[job] + 1 : queued;
    for (const Sequence& queue : decisions.queues)
        for (const JobIndex job : queue)
            queued = std::max(queued, positions[job] + 1);
    for (const StageIndex stage : instance.stages())
        fitStage(instance, stage, std::span(decisions.sequence).first(queued), positions, decisions.queues);
    return decisions;
}

} // namespace jitflow
