#include "tests/support/literal_heuristics.h"

#include "tests/support/real_shops.h"

#include <algorithm>
#include <numeric>

namespace jitflow::test {
namespace {

Time work(const Instance& instance, JobIndex job) {
    return std::accumulate(instance.times(job).begin(), instance.times(job).end(), Time{0});
}

void runJob(const Instance& instance, JobIndex index, HoldRule hold, std::vector<Time>& freeAt) {
    if (instance.hasCalendars() || instance.hasSteering()) {
        simulateJob(instance, index, hold, freeAt);
        return;
    }
    const Job& job = instance.job(index);
    Time ready = job.release;
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        const Time time = instance.times(index)[machine];
        Time start = std::max(ready, freeAt[machine]);
        if (hold == HoldRule::Release && machine == 0)
            start = std::max(start, job.earliest - work(instance, index));
        if (hold == HoldRule::Last && machine == instance.machineCount() - 1)
            start = std::max(start, job.earliest - time);
        ready = freeAt[machine] = start + time;
    }
}

bool lastEndsByDueDate(const SolveRequest& request, const Sequence& sequence) {
    std::vector<Time> freeAt(request.instance->machineCount());
    for (const JobIndex job : sequence)
        runJob(*request.instance, job, request.options.hold, freeAt);
    return freeAt.back() <= request.instance->job(sequence.back()).due;
}

bool isCandidate(int version, const SolveRequest& request, JobIndex r, JobIndex j) {
    const Instance& instance = *request.instance;
    if (request.options.objective == Objective::Count)
        return version == 1 ? instance.times(r)[0] > instance.times(j)[0]
                            : work(instance, r) > work(instance, j);
    if (version == 1)
        return instance.job(r).weight < instance.job(j).weight;
    return instance.job(r).weight * work(instance, j) < instance.job(j).weight * work(instance, r);
}

bool comesFirst(const SolveRequest& request, JobIndex left, JobIndex right) {
    const Instance& instance = *request.instance;
    const Job& a = instance.job(left);
    const Job& b = instance.job(right);
    if (a.earliest != b.earliest)
        return a.earliest < b.earliest;
    if (request.options.objective == Objective::Count)
        return instance.times(left)[0] < instance.times(right)[0];
    if (a.weight == 0 || b.weight == 0)
        return a.weight > b.weight;
    return a.weight * instance.times(right)[0] > b.weight * instance.times(left)[0];
}

} // namespace

std::vector<std::vector<Time>> literalEnds(const Instance& instance, const Sequence& sequence,
                                           HoldRule hold) {
    std::vector<std::vector<Time>> ends;
    std::vector<Time> freeAt(instance.machineCount());
    for (const JobIndex job : sequence) {
        runJob(instance, job, hold, freeAt);
        ends.push_back(freeAt);
    }
    return ends;
}

Proposal literalHeuristic(int version, const SolveRequest& request) {
    const Instance& instance = *request.instance;
    Sequence waiting = inputSequence(instance);
    std::stable_sort(waiting.begin(), waiting.end(), std::bind_front(comesFirst, request));

    Sequence accepted;
    Sequence rejected;
    for (const JobIndex job : waiting) {
        accepted.push_back(job);
        if (lastEndsByDueDate(request, accepted))
            continue;
        JobIndex dropped = job;
        for (std::size_t position = 0; position + 1 < accepted.size() && dropped == job; ++position) {
            if (!isCandidate(version, request, accepted[position], job))
                continue;
            Sequence trial = accepted;
            std::erase(trial, accepted[position]);
            if (lastEndsByDueDate(request, trial))
                dropped = accepted[position];
        }
        std::erase(accepted, dropped);
        rejected.push_back(dropped);
    }

    std::sort(rejected.begin(), rejected.end(), [&](JobIndex a, JobIndex b) {
        return std::pair(instance.job(a).due, a) < std::pair(instance.job(b).due, b);
    });
    Proposal proposal{.sequence = accepted, .acceptedCount = static_cast<int>(accepted.size())};
    proposal.sequence.insert(proposal.sequence.end(), rejected.begin(), rejected.end());
    return proposal;
}

} // namespace jitflow::test
