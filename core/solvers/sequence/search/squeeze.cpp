#include "core/solvers/sequence/search/squeeze.h"

#include "core/solvers/sequence/search/with_evaluator.h"

#include <numeric>

namespace jitflow {
namespace {

template <typename Evaluator>
bool removeLateness(Evaluator& evaluator, int jobs, double meanTime, std::int64_t iterations, Random& random,
                    const KeepGoing& keepGoing) {
    using Tick = typename Evaluator::Tick;
    const PositionNoise<Tick> noise(jobs, 0.1 * meanTime, random);
    const auto force = [&](int job) {
        evaluator.insert(job, *evaluator.template bestPosition<true>(job, noise.draw(random)));
    };
    std::vector<int> current(jobs - 1);
    std::iota(current.begin(), current.end(), 0);
    evaluator.assign(current);
    force(jobs - 1);
    current = evaluator.sequence();
    Tick lateness = evaluator.lateness();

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
        evaluator.assign(trial);
        std::for_each(removed.begin(), removed.end(), force);
        const Tick found = evaluator.lateness();
        if (static_cast<double>(found - lateness) <= -0.15 * meanTime * std::log(1 - random.fraction())) {
            current = evaluator.sequence();
            lateness = found;
        }
    }
    return lateness <= 0;
}

} // namespace

bool squeezeIn(const ReducedProblem& problem, OnTimeSequence& sequence, int job, std::int64_t iterations,
               Random& random, const KeepGoing& keepGoing) {
    bool fits = false;
    withEvaluator(problem, wholeStretch(problem, sequence, {job}),
                  [&](auto& evaluator, const StretchJobs& numbering) {
                      fits = removeLateness(evaluator, static_cast<int>(numbering.jobs.size()),
                                            problem.meanTime(), iterations, random, keepGoing);
                      if (fits)
                          sequence = numbering.inProblemNumbers(evaluator.sequence());
                  });
    return fits;
}

} // namespace jitflow
