#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <functional>

namespace jitflow {

inline constexpr int samplesAtOnce = 32;

/// One value in each of several samples, held in a few vector registers. Arithmetic goes sample by sample.
template <typename Real>
class Samples {
public:
    using Values = std::array<Real, samplesAtOnce>;

    /// The same value in all of them.
    Samples(Real value = 0) {
        for (Pack& pack : packs_)
            pack = Pack{} + value;
    }
    static Samples load(const Real* values) {
        Samples samples;
        for (int index = 0; index < packCount; ++index)
            std::memcpy(&samples.packs_[index], values + index * (samplesAtOnce / packCount), sizeof(Pack));
        return samples;
    }
    Values values() const {
        Values all{};
        std::memcpy(all.data(), &packs_, sizeof(all));
        return all;
    }

    friend Samples operator+(const Samples& a, const Samples& b) { return zipped(a, b, std::plus()); }
    friend Samples operator-(const Samples& a, const Samples& b) { return zipped(a, b, std::minus()); }
    friend Samples operator*(const Samples& a, const Samples& b) { return zipped(a, b, std::multiplies()); }
    friend Samples max(const Samples& a, const Samples& b) { return zipped(a, b, Greater()); }
    friend Samples min(const Samples& a, const Samples& b) { return zipped(a, b, Lesser()); }
    /// 1 where the first is greater, and 0 elsewhere.
    friend Samples exceeds(const Samples& a, const Samples& b) {
        return zipped(a, b, [](const Pack& x, const Pack& y) { return x > y ? Pack{} + 1 : Pack{}; });
    }

    Real least() const { return folded(Lesser()); }
    Real greatest() const { return folded(Greater()); }
    Real sum() const { return folded(std::plus()); }

private:
#ifdef __GNUC__
    using Pack [[gnu::vector_size(32)]] = Real;
#else
    using Pack = Real;
#endif
    static constexpr int packCount = sizeof(Values) / sizeof(Pack);

    /// These two work on packs as on single values.
    struct Greater {
        template <typename Value>
        Value operator()(const Value& a, const Value& b) const {
            return a > b ? a : b;
        }
    };
    struct Lesser {
        template <typename Value>
        Value operator()(const Value& a, const Value& b) const {
            return a < b ? a : b;
        }
    };

    template <typename Join>
    static Samples zipped(const Samples& a, const Samples& b, const Join& join) {
        Samples result;
        for (int index = 0; index < packCount; ++index)
            result.packs_[index] = join(a.packs_[index], b.packs_[index]);
        return result;
    }

    template <typename Join>
    Real folded(const Join& join) const {
        Pack pack = packs_[0];
        for (int index = 1; index < packCount; ++index)
            pack = join(pack, packs_[index]);
        std::array<Real, samplesAtOnce / packCount> rest{};
        std::memcpy(rest.data(), &pack, sizeof(pack));
        for (std::size_t half = rest.size() / 2; half > 0; half /= 2)
            for (std::size_t index = 0; index < half; ++index)
                rest[index] = join(rest[index], rest[index + half]);
        return rest[0];
    }

    // Without this, the alignment would depend on the registers that a function is compiled for.
    alignas(32)
        Pack packs_[packCount]; // NOLINT(modernize-avoid-c-arrays): std::array would drop the vector size.
};

} // namespace jitflow
