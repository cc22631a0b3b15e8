#pragma once

#include "core/model/work_clock.h"
#include "core/risk/samples.h"

#include <limits>
#include <vector>

namespace jitflow {

/// A WorkClock for real times, in many samples at once. The samples lie near each other, so only the few
/// stretches of work between the least and the greatest of them are looked at.
template <typename Real>
class SampledClock {
public:
    using Times = Samples<Real>;

    /// From `horizon` on, it counts the machine as always working.
    SampledClock(const WorkClock& clock, Time horizon) {
        constexpr std::size_t mostStretches = 200'000;
        Period work;
        while (work.until < horizon && from_.size() < mostStretches)
            add(work = clock.firstWorkIn({work.until, horizon}), clock);
        if (from_.empty())
            add({}, clock);
        until_.back() = std::numeric_limits<Real>::infinity();
    }

    /// Turns times into the work that is done by then.
    void toWork(Times& times) const {
        const auto [first, last] = stretchesAround(from_, times);
        const Times given = times;
        times.fill(workBefore_[first]);
        for (std::size_t stretch = first; stretch <= last; ++stretch)
            times.apply(
                [&, from = from_[stretch], length = until_[stretch] - from_[stretch]](Real work, int index) {
                    const Real inside = given[index] > from ? given[index] - from : 0;
                    return work + (inside < length ? inside : length);
                });
    }

    /// The inverse. Work that ends with a stretch gives that end, or with `Resume` the next stretch's start.
    template <bool Resume = false>
    void toTimes(Times& work) const {
        const auto [first, last] = stretchesAround(workBefore_, work);
        const Times given = work;
        work.add(from_[first] - workBefore_[first]);
        for (std::size_t stretch = first + 1; stretch <= last; ++stretch)
            work.apply([&, before = workBefore_[stretch],
                        gap = from_[stretch] - until_[stretch - 1]](Real time, int index) {
                return time + ((Resume ? given[index] >= before : given[index] > before) ? gap : 0);
            });
    }

    /// Puts each time off until that much work fits into one stretch. Some later stretch must be long enough.
    void findRoom(Times& times, const Times& lengths) const {
        times.apply([&](Real time, int index) {
            std::size_t stretch = std::upper_bound(until_.begin(), until_.end(), time) - until_.begin();
            while (std::max(time, from_[stretch]) + lengths[index] > until_[stretch])
                ++stretch;
            return std::max(time, from_[stretch]);
        });
    }

private:
    void add(Period work, const WorkClock& clock) {
        from_.push_back(static_cast<Real>(work.from));
        until_.push_back(static_cast<Real>(work.until));
        workBefore_.push_back(static_cast<Real>(clock.workBy(work.from)));
    }

    static std::pair<std::size_t, std::size_t> stretchesAround(const std::vector<Real>& starts,
                                                               const Times& values) {
        const std::size_t first =
            std::lower_bound(starts.begin() + 1, starts.end(), values.least()) - starts.begin() - 1;
        std::size_t last = first;
        for (const Real greatest = values.greatest();
             last + 1 < starts.size() && starts[last + 1] <= greatest;)
            ++last;
        return {first, last};
    }

    /// By stretch of work.
    std::vector<Real> from_;
    std::vector<Real> until_;
    std::vector<Real> workBefore_;
};

} // namespace jitflow
