#pragma once

#include <cstdint>
#include <utility>

namespace jitflow {

/// A quotient of two non-negative numbers, compared exactly by cross-multiplying.
struct Ratio {
    std::int64_t numerator = 0;
    std::int64_t denominator = 1;

    /// Cross-multiplied, 0/0 ties with everything, which no sort can use. For sorting it counts as 0.
    constexpr Ratio sortable() const { return numerator == 0 ? Ratio{} : *this; }

    friend constexpr bool operator<(Ratio left, Ratio right) {
        if ((left.numerator | left.denominator | right.numerator | right.denominator) >> 31 == 0)
            return left.numerator * right.denominator < right.numerator * left.denominator;
        return wideProduct(left.numerator, right.denominator) <
               wideProduct(right.numerator, left.denominator);
    }

private:
    static constexpr std::pair<std::uint64_t, std::uint64_t> wideProduct(std::uint64_t a, std::uint64_t b) {
        constexpr std::uint64_t lowHalf = 0xFFFF'FFFF;
        const std::uint64_t first = (a >> 32) * (b & lowHalf) + ((a & lowHalf) * (b & lowHalf) >> 32);
        const std::uint64_t second = (a & lowHalf) * (b >> 32) + (first & lowHalf);
        return {(a >> 32) * (b >> 32) + (first >> 32) + (second >> 32), a * b};
    }
};

} // namespace jitflow
