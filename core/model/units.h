#pragma once

#include "core/model/indices.h"

#include <cstdint>

namespace jitflow {

/// Times and weights are whole numbers of an instance's smallest step, so that sums and comparisons are
/// exact.
using Time = std::int64_t;
using Weight = std::int64_t;

/// How many decimal places a stored whole number stands for: 125 at two places is 1.25.
struct Scale {
    int decimals = 0;

    constexpr std::int64_t factor() const {
        std::int64_t result = 1;
        for (int place = 0; place < decimals; ++place)
            result *= 10;
        return result;
    }
    constexpr double toReal(std::int64_t value) const {
        return static_cast<double>(value) / static_cast<double>(factor());
    }
    bool operator==(const Scale&) const = default;
};

inline constexpr Scale finestScale{6};

constexpr std::int64_t inMillionths(std::int64_t value, Scale scale) {
    return value * (finestScale.factor() / scale.factor());
}

/// Later than any time in a valid instance, with room to add or subtract another.
inline constexpr Time endOfTime = Time{1} << 61;

namespace limits {
inline constexpr std::int64_t jobs = 1'000'000;
inline constexpr std::int64_t machines = 500;
inline constexpr std::int64_t operations = 20'000'000;
inline constexpr std::int64_t families = 1000;
inline constexpr std::int64_t changeoverRows = 5'000'000;
/// Stages with changeovers × families².
inline constexpr std::int64_t changeoverPairs = 20'000'000;
inline constexpr std::int64_t value = 1'000'000'000'000;
inline constexpr std::int64_t fileBytes = std::int64_t{512} << 20;
inline constexpr int nesting = 64;
/// In millionths.
inline constexpr std::int64_t spread = 10'000'000;
inline constexpr int samples = 10'000'000;
} // namespace limits

} // namespace jitflow
