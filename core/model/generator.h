#pragma once

#include "core/model/instance.h"
#include "core/model/random.h"

#include <array>

namespace jitflow {

/// How far due windows are spread (k1) and how wide they can be (k2), as shares of the expected makespan.
struct WindowFactors {
    double k1 = 0.4;
    double k2 = 0.6;

    static constexpr double largest = 100;
    bool operator==(const WindowFactors&) const = default;
};

/// The ten pairs of the paper's study.
inline constexpr std::array<WindowFactors, 10> paperWindowFactors{{{0.2, 0.4},
                                                                   {0.2, 0.6},
                                                                   {0.2, 0.8},
                                                                   {0.2, 1.0},
                                                                   {0.4, 0.6},
                                                                   {0.4, 0.8},
                                                                   {0.4, 1.0},
                                                                   {0.6, 0.8},
                                                                   {0.6, 1.0},
                                                                   {0.8, 1.0}}};

/// The size and seed of a random instance.
struct GeneratorSettings {
    std::int64_t jobs = 20;
    std::int64_t machines = 3;
    WindowFactors windows = {};
    std::uint64_t seed = 1;

    /// The rest makes a line, whose stages `machines` then counts. Each has from 1 to so many machines.
    int mostParallel = 1;
    /// The chance that a job skips a stage.
    double skipChance = 0;
    /// With any, every other stage has changeovers between them.
    int families = 0;

    bool makesLine() const { return mostParallel > 1 || skipChance > 0 || families > 0; }
};

/// The paper's random instance or a random line, the same on every platform. Throws InputError for a size
/// past a limit.
InstancePtr generateInstance(const GeneratorSettings& settings);

/// Gives the jobs the paper's random due windows, in whole steps of the data's scale.
void drawWindows(InstanceData& data, const WindowFactors& factors, Random& random);

} // namespace jitflow
