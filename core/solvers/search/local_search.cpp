#include "core/solvers/search/local_search.h"

#include "core/solvers/search/sweep.h"

namespace jitflow {
namespace {

constexpr int mostJobsAnnealedWhole = 150;

Stretch wholeStretch(const Shop& shop, Sequence sequence) {
    std::vector<int> spare = jobsOutside(shop, sequence);
    return {std::move(sequence),
            std::move(spare),
            {shop.freeAtStart().begin(), shop.freeAtStart().end()},
            std::vector<Time>(shop.machines(), endOfTime)};
}

/// Each thread cools the whole sequence again and again, more slowly as the run goes on.
void annealWhole(const Shop& shop, Incumbent& incumbent, std::vector<Random>& randoms,
                 std::int64_t iterations, const KeepGoing& keepGoing) {
    const std::int64_t jobs = shop.size();
    const auto slowest = 3 * jobs * jobs;
    std::vector<Stretch> stretches(randoms.size(), wholeStretch(shop, incumbent.best()));
    for (std::int64_t length = 10 * jobs; iterations > 0 && keepGoing();
         length = std::min(2 * length, slowest + length / 8)) {
        const Cooling cooling{std::min(length, iterations), 0.12, 0.02};
        runInParallel(static_cast<int>(randoms.size()), [&](int thread) {
            anneal(shop, stretches[thread], cooling, randoms[thread], keepGoing);
        });
        for (const Stretch& stretch : stretches)
            incumbent.offer(stretch.placed);
        iterations -= cooling.iterations;
    }
}

void annealInSweeps(const Shop& shop, Incumbent& incumbent, std::vector<Random>& randoms,
                    std::int64_t iterations, const KeepGoing& keepGoing) {
    Sequence sequence = incumbent.best();
    for (double perStretch = 20; iterations > 0 && keepGoing();
         perStretch = std::min(400.0, 1.1 * perStretch)) {
        iterations -=
            sweep(shop, sequence, {static_cast<std::int64_t>(perStretch), iterations}, randoms, keepGoing);
        incumbent.offer(sequence);
    }
}

} // namespace

void runLocalSearch(const Shop& shop, Incumbent& incumbent, const SearchSettings& settings,
                    const KeepGoing& keepGoing) {
    Random seeds(settings.seed);
    std::vector<Random> randoms;
    for (int thread = 0; thread < settings.threads; ++thread)
        randoms.emplace_back(seeds.next());
    const std::int64_t iterations = settings.iterations.value_or(std::numeric_limits<std::int64_t>::max());
    if (shop.size() <= mostJobsAnnealedWhole)
        annealWhole(shop, incumbent, randoms, iterations, keepGoing);
    else
        annealInSweeps(shop, incumbent, randoms, iterations, keepGoing);
}

} // namespace jitflow
