#include "core/solvers/sequence/search/squeeze.h"

#include "core/solvers/sequence/search/with_evaluator.h"

#include <numeric>

namespace jitflow {
namespace {

template <typename AnyLine>
bool removeLateness(AnyLine& line, int jobs, double meanTime, std::int64_t iterations, Random& random,
                    const KeepGoing& keepGoing) {
    using Tick = typename AnyLine::Tick;
    const PositionNoise<Tick> noise(jobs, 0.1 * meanTime, random);
    const auto force = [&](int job) {
        line.insert(job, *line.template bestPosition<true>(job, noise.draw(random)));
    };
    std::vector<int> current(jobs - 1);
    std::iota(current.begin(), current.end(), 0);
    line.assign(current);
    force(jobs - 1);
    current = line.order();
    Tick lateness = line.lateness();

    std::vector<int> trial;
    std::vector<int> removed;
    for (std::int64_t iteration = 0; iteration < iterations && lateness > 0; ++iteration) {
        if (iteration % 64 == 0 && !keepGoing())
            break;
        trial = current;
        removed.clear();
        for (int count = std::min(jobs, 1 + random.below(5)); count > 0; --count) {
            const auto chosen = trial.begin() + random.below(static_cast<int>(trial.size()));
            removed.push_back(*chosen);
            trial.erase(chosen);
        }
        line.assign(trial);
        std::for_each(removed.begin(), removed.end(), force);
        const Tick found = line.lateness();
        if (static_cast<double>(found - lateness) <= -0.15 * meanTime * std::log(1 - random.fraction())) {
            current = line.order();
            lateness = found;
        }
    }
    return lateness <= 0;
}

} // namespace

bool squeezeIn(const Shop& shop, Sequence& sequence, int job, std::int64_t iterations, Random& random,
               const KeepGoing& keepGoing) {
    bool fits = false;
    onLine(shop, wholeStretch(shop, sequence, {job}), [&](auto& line, const LineJobs& numbering) {
        fits = removeLateness(line, static_cast<int>(numbering.jobs.size()), shop.meanTime(), iterations,
                              random, keepGoing);
        if (fits)
            sequence = numbering.inShopNumbers(line.order());
    });
    return fits;
}

} // namespace jitflow
