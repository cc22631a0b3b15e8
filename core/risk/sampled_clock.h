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

    Times workBy(const Times& times) const {
        const auto [first, last] = stretchesAround(from_, times);
        Times work = workBefore_[first];
        for (std::size_t stretch = first; stretch <= last; ++stretch)
            work = work + min(max(times - from_[stretch], 0), until_[stretch] - from_[stretch]);
        return work;
    }

    /// Work that ends with a stretch gives that end, or with `Resume` the next stretch's start.
    template <bool Resume = false>
    Times timeFor(const Times& work) const {
        const auto [first, last] = stretchesAround(workBefore_, work);
        Times times = work + (from_[first] - workBefore_[first]);
        for (std::size_t stretch = first + 1; stretch <= last; ++stretch)
            times = times +
                    (Resume ? 1 - exceeds(workBefore_[stretch], work) : exceeds(work, workBefore_[stretch])) *
                        (from_[stretch] - until_[stretch - 1]);
        return times;
    }

    Times endFor(const Times& ready, const Times& lengths) const { return timeFor(workBy(ready) + lengths); }

    /// The first times from which that much work fits into one stretch.
    Times roomFor(const Times& ready, const Times& lengths) const {
        typename Times::Values starts = ready.values();
        const typename Times::Values needed = lengths.values();
        for (int sample = 0; sample < samplesAtOnce; ++sample) {
            std::size_t stretch =
                std::upper_bound(until_.begin(), until_.end(), starts[sample]) - until_.begin();
            while (std::max(starts[sample], from_[stretch]) + needed[sample] > until_[stretch])
                ++stretch;
            starts[sample] = std::max(starts[sample], from_[stretch]);
        }
        return Times::load(starts.data());
    }

private:
    void add(Period work, const WorkClock& clock) {
        from_.push_back(static_cast<Real>(work.from));
        until_.push_back(static_cast<Real>(work.until));
        workBefore_.push_back(static_cast<Real>(clock.workBy(work.from)));
    }

    std::pair<std::size_t, std::size_t> stretchesAround(const std::vector<Real>& starts,
                                                        const Times& values) const {
        const Real least = values.least();
        if (starts[recent_] >= least || (recent_ + 1 < starts.size() && starts[recent_ + 1] < least))
            recent_ = std::lower_bound(starts.begin() + 1, starts.end(), least) - starts.begin() - 1;
        const std::size_t first = recent_;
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
    /// A machine's next operation mostly falls into the same stretch. So no two threads may share a clock.
    mutable std::size_t recent_ = 0;
};

} // namespace jitflow
