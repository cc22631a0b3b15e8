#pragma once

#include "core/model/wide_vectors.h"
#include "core/solvers/sequence/search/calendar_evaluator.h"
#include "core/solvers/sequence/search/insertion_evaluator.h"

#include <cmath>

namespace jitflow {

/// Random amounts to add to the merit of positions, drawn once and read from a random offset.
template <typename Tick>
class PositionNoise {
public:
    PositionNoise(std::size_t jobs, double largest, Random& random)
        : values_(offsets + jobs + InsertionEvaluator<Tick>::lanes + 1) {
        for (Tick& value : values_)
            value = static_cast<Tick>(random.fraction() * largest);
    }
    const Tick* draw(Random& random) const { return &values_[random.below(offsets)]; }

private:
    static constexpr int offsets = 128;
    std::vector<Tick> values_;
};

/// A stretch's jobs, placed ones first, which is how a InsertionEvaluator numbers them.
struct StretchJobs {
    std::vector<int> jobs;
    Time origin = 0;

    std::vector<int> inProblemNumbers(std::vector<int> numbers) const {
        for (int& number : numbers)
            number = jobs[number];
        return numbers;
    }
};

/// Whether Handovers can time these jobs, in 32 bits.
inline bool suitsHandovers(const ReducedProblem& problem, std::span<const int> jobs) {
    Time work = 0;
    for (const int job : jobs) {
        if (std::count(problem.times(job).begin(), problem.times(job).end(), 0) > 0)
            return false;
        work += problem.work(job);
    }
    return work < InsertionEvaluator<std::int32_t>::never / 2;
}

/// Calls `work` with the stretch's InsertionEvaluator, in the narrowest ticks and widest vectors that can be
/// had.
template <typename Work>
void withEvaluator(const ReducedProblem& problem, const Stretch& stretch, const Work& work) {
    StretchJobs numbering{stretch.placed, *std::min_element(stretch.freeAt.begin(), stretch.freeAt.end())};
    numbering.jobs.insert(numbering.jobs.end(), stretch.spare.begin(), stretch.spare.end());

    if (problem.handovers() && suitsHandovers(problem, numbering.jobs)) {
        InsertionEvaluator<std::int32_t, true> evaluator(problem, stretch, numbering.jobs, 0);
        withWideVectors([&] { work(evaluator, numbering); });
        return;
    }
    if (problem.timing().hasCalendars()) {
        CalendarEvaluator evaluator(problem, stretch, numbering.jobs);
        work(evaluator, numbering);
        return;
    }
    // No sequence of these jobs ends later than `horizon`.
    Time horizon = *std::max_element(stretch.freeAt.begin(), stretch.freeAt.end());
    for (const int job : numbering.jobs)
        horizon = std::max(horizon, problem.readyAt(job));
    for (const int job : numbering.jobs)
        horizon += problem.work(job);

    if (horizon - numbering.origin >= InsertionEvaluator<std::int32_t>::never || problem.meanTime() > 1e7) {
        InsertionEvaluator<std::int64_t> evaluator(problem, stretch, numbering.jobs, numbering.origin);
        work(evaluator, numbering);
        return;
    }
    InsertionEvaluator<std::int32_t> evaluator(problem, stretch, numbering.jobs, numbering.origin);
    withWideVectors([&] { work(evaluator, numbering); });
}

} // namespace jitflow
