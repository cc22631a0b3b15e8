#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

namespace jitflow {

/// SplitMix64. The standard distributions differ between platforms, and one seed must give one result on all.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9E37'79B9'7F4A'7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58'476D'1CE4'E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D0'49BB'1331'11EB;
        return mixed ^ (mixed >> 31);
    }

    /// Exactly uniform, both ends included.
    std::int64_t between(std::int64_t low, std::int64_t high) {
        const auto count = static_cast<std::uint64_t>(high - low) + 1;
        const std::uint64_t uneven = (0 - count) % count;
        std::uint64_t drawn = next();
        while (drawn < uneven)
            drawn = next();
        return low + static_cast<std::int64_t>(drawn % count);
    }

    /// From 0 to count − 1, without a division, and uniform enough for a search.
    int below(int count) {
        return static_cast<int>((next() >> 32) * static_cast<std::uint64_t>(count) >> 32);
    }

    /// In [0, 1).
    double fraction() { return static_cast<double>(static_cast<std::int64_t>(next() >> 11)) * 0x1p-53; }

    template <typename Items>
    void shuffle(Items& items) {
        for (int count = static_cast<int>(std::size(items)); count > 1; --count)
            std::swap(items[count - 1], items[below(count)]);
    }

private:
    std::uint64_t state_;
};

} // namespace jitflow
