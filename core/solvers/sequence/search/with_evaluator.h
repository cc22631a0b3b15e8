#pragma once

#include "core/solvers/sequence/search/calendar_evaluator.h"
#include "core/solvers/sequence/search/insertion_evaluator.h"

#include <cmath>

namespace jitflow {

/// Random amounts to add to the merit of positions, drawn once and read from a random offset.
template <typename Tick>
class PositionNoise {
public:
    PositionNoise(std::size_t jobs, double largest, Random& random)
        : values_(offsets + jobs + Line<Tick>::lanes + 1) {
        for (Tick& value : values_)
            value = static_cast<Tick>(random.fraction() * largest);
    }
    const Tick* draw(Random& random) const { return &values_[random.below(offsets)]; }

private:
    static constexpr int offsets = 128;
    std::vector<Tick> values_;
};

/// A stretch's jobs, placed ones first, which is how a Line numbers them.
struct LineJobs {
    std::vector<int> jobs;
    Time origin = 0;

    std::vector<int> inShopNumbers(std::vector<int> numbers) const {
        for (int& number : numbers)
            number = jobs[number];
        return numbers;
    }
};

#if defined(__GNUC__) && defined(__x86_64__)
/// The same code once more, for processors with AVX2. It gives the same results.
template <typename Work>
[[gnu::target("avx2"), gnu::flatten]] void runWithAvx2(const Work& work) {
    work();
}
#endif

/// Calls `work` with the stretch's Line, in the narrowest ticks and widest vectors that can be had.
template <typename Work>
void onLine(const Shop& shop, const Stretch& stretch, const Work& work) {
    LineJobs numbering{stretch.placed, *std::min_element(stretch.freeAt.begin(), stretch.freeAt.end())};
    numbering.jobs.insert(numbering.jobs.end(), stretch.spare.begin(), stretch.spare.end());

    if (shop.timing().hasCalendars()) {
        CalendarLine line(shop, stretch, numbering.jobs);
        work(line, numbering);
        return;
    }
    // No sequence of these jobs ends later than `horizon`.
    Time horizon = *std::max_element(stretch.freeAt.begin(), stretch.freeAt.end());
    for (const int job : numbering.jobs)
        horizon = std::max(horizon, shop.readyAt(job));
    for (const int job : numbering.jobs)
        horizon += shop.work(job);

    if (horizon - numbering.origin >= Line<std::int32_t>::never || shop.meanTime() > 1e7) {
        Line<std::int64_t> line(shop, stretch, numbering.jobs, numbering.origin);
        work(line, numbering);
        return;
    }
    Line<std::int32_t> line(shop, stretch, numbering.jobs, numbering.origin);
#if defined(__GNUC__) && defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) {
        runWithAvx2([&] { work(line, numbering); });
        return;
    }
#endif
    work(line, numbering);
}

} // namespace jitflow
