#pragma once

#include <algorithm>
#include <array>

namespace jitflow {

inline constexpr int samplesAtOnce = 32;

/// One value in each of several samples. They lie side by side, so that the compiler turns a loop over them
/// into a few vector instructions.
template <typename Real>
struct alignas(32) Samples : std::array<Real, samplesAtOnce> {
    static Samples all(Real value) {
        Samples samples;
        samples.fill(value);
        return samples;
    }

    /// Replaces each value by `change(value, index)`.
    template <typename Change>
    void apply(const Change& change) {
        for (int index = 0; index < samplesAtOnce; ++index)
            (*this)[index] = change((*this)[index], index);
    }

    void add(Real amount) {
        apply([=](Real value, int) { return value + amount; });
    }
    void raiseTo(Real floor) {
        apply([=](Real value, int) { return value > floor ? value : floor; });
    }
    void raiseTo(const Samples& floors) {
        apply([&](Real value, int index) { return value > floors[index] ? value : floors[index]; });
    }

    void lowerTo(Real ceiling) {
        apply([=](Real value, int) { return value < ceiling ? value : ceiling; });
    }

    Real least() const {
        return folded([](Real a, Real b) { return a < b ? a : b; });
    }
    Real greatest() const {
        return folded([](Real a, Real b) { return a > b ? a : b; });
    }
    Real sum() const {
        return folded([](Real a, Real b) { return a + b; });
    }

private:
    /// Quarter upon quarter. One value after another, it could not be done in vectors.
    template <typename Join>
    Real folded(const Join& join) const {
        constexpr int quarter = samplesAtOnce / 4;
        std::array<Real, quarter> parts{};
        for (int index = 0; index < quarter; ++index)
            parts[index] = join(join((*this)[index], (*this)[index + quarter]),
                                join((*this)[index + 2 * quarter], (*this)[index + 3 * quarter]));
        return join(join(join(parts[0], parts[4]), join(parts[1], parts[5])),
                    join(join(parts[2], parts[6]), join(parts[3], parts[7])));
    }
};

} // namespace jitflow
