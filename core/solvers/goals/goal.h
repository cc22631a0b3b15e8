#pragma once

#include <algorithm>
#include <array>
#include <vector>

namespace jitflow::goals {

/// Something about a plan of which less is better.
enum class Measure {
    Overshoot,        ///< The sum by which jobs pass their musts and caps.
    Penalty,          ///< By the objective, with the times as planned.
    Expected,         ///< The expected weight of the jobs that miss their windows.
    Tardiness,        ///< The sum of weight × tardiness.
    LargestTardiness, ///< Of any one job.
    Moves,            ///< How many jobs have moved from the present plan.
    Changeovers       ///< Their total time.
};

inline constexpr int measureCount = 7;

/// Something for each Measure.
template <typename Value>
struct ByMeasure {
    std::array<Value, measureCount> values = {};

    constexpr Value& operator[](Measure measure) { return values[static_cast<int>(measure)]; }
    constexpr const Value& operator[](Measure measure) const { return values[static_cast<int>(measure)]; }
};

/// One measure is to fall, while others do not rise. No must or cap may be missed.
struct Goal {
    Measure minimised = Measure::Penalty;
    std::vector<Measure> kept = {};

    bool involves(Measure measure) const {
        return measure == minimised || std::find(kept.begin(), kept.end(), measure) != kept.end();
    }
};

} // namespace jitflow::goals
