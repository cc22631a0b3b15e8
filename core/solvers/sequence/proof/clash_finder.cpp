#include "core/solvers/sequence/proof/clash_finder.h"

#include "core/solvers/sequence/search/squeeze.h"

namespace jitflow {

ClashFinder::ClashFinder(const Shop& shop, const KeepGoing& keepGoing, int variant)
    : shop_(shop), keepGoing_(keepGoing), search_(shop, keepGoing),
      neededAt_(shop.size() + 1, shop.machines()), variant_(variant), random_(variant) {}

void ClashFinder::remember(const Sequence& sequence) {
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
        if (verdict.kind != Verdict::Kind::Unknown)
            return verdict;
    }
    return {};
}

/// Adds jobs by due date until one will not go in. The jobs so far make the smallest clash, if they are one,
/// but a set that only just fails is the hardest to refute, so the whole set is tried next.
Verdict ClashFinder::growByDueDate(const JobSet& jobs, std::int64_t mostNodes, double frontBias) {
    Sequence sequence = longestKnownStart(jobs);
    JobSet sofar = JobSet::of(sequence);
    while (sofar != jobs) {
        const int job = (jobs - sofar).first();
        sofar.add(job);
        if (insertSomewhere(sequence, job))
            continue;
        Verdict verdict = search_.decide(sofar, 100, frontBias);
        if (verdict.kind == Verdict::Kind::Unknown &&
            squeezeIn(shop_, sequence, job, mostNodes / 8, random_, keepGoing_)) {
            remember(sequence);
            continue;
        }
        if (verdict.kind == Verdict::Kind::Unknown)
            verdict = search_.decide(sofar, sofar == jobs ? mostNodes : mostNodes / 2, frontBias);
        if (verdict.kind == Verdict::Kind::Unknown && sofar != jobs)
            verdict = search_.decide(sofar = jobs, mostNodes, frontBias);
        if (verdict.kind != Verdict::Kind::Feasible)
            return verdict;
        remember(sequence = search_.witness());
    }
    remember(sequence);
    return {Verdict::Kind::Feasible};
}

Sequence ClashFinder::longestKnownStart(const JobSet& jobs) const {
    Sequence best;
    int firstMissing = 0;
    const Sequence* source = &best;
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

bool ClashFinder::insertSomewhere(Sequence& sequence, int job) {
    std::fill(neededAt_[sequence.size()].begin(), neededAt_[sequence.size()].end(), endOfTime);
    for (std::size_t position = sequence.size(); position-- > 0;)
        shop_.retreat(sequence[position], neededAt_[position + 1], neededAt_[position]);

    std::vector<Time> freeAt(shop_.freeAtStart().begin(), shop_.freeAtStart().end());
    std::vector<Time> ends(shop_.machines());
    std::optional<std::size_t> latest;
    for (std::size_t position = 0; position <= sequence.size(); ++position) {
        if (shop_.advance(job, freeAt, ends) <= shop_.due(job) && overshoot(ends, neededAt_[position]) <= 0)
            latest = position;
        if (position < sequence.size())
            shop_.advance(sequence[position], freeAt, freeAt);
    }
    if (latest)
        sequence.insert(sequence.begin() + static_cast<std::ptrdiff_t>(*latest), job);
    return latest.has_value();
}

} // namespace jitflow
