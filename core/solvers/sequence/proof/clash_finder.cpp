#include "core/solvers/sequence/proof/clash_finder.h"

#include "core/solvers/sequence/search/squeeze.h"

namespace jitflow {

ClashFinder::ClashFinder(const ReducedProblem& problem, const KeepGoing& keepGoing, int variant)
    : problem_(problem), keepGoing_(keepGoing), search_(problem, keepGoing),
      neededAt_(problem.size() + 1, problem.machines()), variant_(variant), random_(variant) {}

void ClashFinder::remember(const OnTimeSequence& sequence) {
    constexpr std::size_t kept = 1000;
    if (known_.size() == kept)
        known_.pop_front();
    known_.emplace_back(JobSet::of(sequence), sequence);
}

Verdict ClashFinder::check(const JobSet& jobs) {
    // The effort for one set varies a thousandfold with the branching rule, so rules take turns under rising
    // limits.
    constexpr std::array frontBiases{1.2, 2.3, 3.0};
    std::int64_t mostNodes = 500;
    for (std::size_t attempt = variant_; keepGoing_(); ++attempt, mostNodes *= 2) {
        const Verdict verdict = growByDueDate(jobs, mostNodes, frontBiases[attempt % frontBiases.size()]);
        if (verdict.answer != Answer::Unknown)
            return verdict;
    }
    return {};
}

/// Adds jobs by due date until one will not go in. The jobs so far make the smallest clash, if they are one,
/// but a set that only just fails is the hardest to refute, so the whole set is tried next.
Verdict ClashFinder::growByDueDate(const JobSet& jobs, std::int64_t mostNodes, double frontBias) {
    OnTimeSequence sequence = longestKnownStart(jobs);
    JobSet sofar = JobSet::of(sequence);
    while (sofar != jobs) {
        const int job = (jobs - sofar).first();
        sofar.add(job);
        if (insertSomewhere(sequence, job))
            continue;
        Verdict verdict = search_.decide(sofar, 100, frontBias);
        if (verdict.answer == Answer::Unknown &&
            squeezeIn(problem_, sequence, job, mostNodes / 8, random_, keepGoing_)) {
            remember(sequence);
            continue;
        }
        if (verdict.answer == Answer::Unknown)
            verdict = search_.decide(sofar, sofar == jobs ? mostNodes : mostNodes / 2, frontBias);
        if (verdict.answer == Answer::Unknown && sofar != jobs)
            verdict = search_.decide(sofar = jobs, mostNodes, frontBias);
        if (verdict.answer != Answer::Yes)
            return verdict;
        remember(sequence = search_.witness());
    }
    remember(sequence);
    return {Answer::Yes};
}

OnTimeSequence ClashFinder::longestKnownStart(const JobSet& jobs) const {
    OnTimeSequence best;
    int firstMissing = 0;
    const OnTimeSequence* source = &best;
    for (const auto& [members, sequence] : known_) {
        if (const int missing = (jobs - members).first(); missing > firstMissing) {
            firstMissing = missing;
            source = &sequence;
        }
    }
    best = *source;
    std::erase_if(best, [&](int job) { return job >= firstMissing || !jobs.holds(job); });
    return best;
}

bool ClashFinder::insertSomewhere(OnTimeSequence& sequence, int job) {
    std::fill(neededAt_[sequence.size()].begin(), neededAt_[sequence.size()].end(), endOfTime);
    for (std::size_t position = sequence.size(); position-- > 0;)
        problem_.passBackward(sequence[position], neededAt_[position + 1], neededAt_[position]);

    std::vector<Time> freeAt(problem_.freeAtStart().begin(), problem_.freeAtStart().end());
    std::vector<Time> ends(problem_.machines());
    std::optional<std::size_t> latest;
    for (std::size_t position = 0; position <= sequence.size(); ++position) {
        if (problem_.passForward(job, freeAt, ends) <= problem_.due(job) &&
            overshoot(ends, neededAt_[position]) <= 0)
            latest = position;
        if (position < sequence.size())
            problem_.passForward(sequence[position], freeAt, freeAt);
    }
    if (latest)
        sequence.insert(sequence.begin() + static_cast<std::ptrdiff_t>(*latest), job);
    return latest.has_value();
}

} // namespace jitflow
