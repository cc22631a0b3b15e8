#pragma once

#include "core/model/instance.h"

namespace jitflow {

/// The work that is due at one stage, against the working time of its machines, period by period.
struct StageLoad {
    /// In the user's units, as sums can outgrow the integers.
    std::vector<double> due;
    std::vector<double> available;
    /// The most by which the work due by some date passes the time there is until then, and that date. It is
    /// below 0 if the time always suffices.
    double shortfall = 0;
    Time shortBy = 0;

    /// Of all periods together.
    double share() const;
};

/// What the orders ask of the shop from now on, whatever the plan. Work counts at its job's due date, and if
/// that has passed, in the first period. Changeovers, and jobs without a due date, do not count.
struct Load {
    /// Period k runs from edge k to the next.
    std::vector<Time> edges;
    std::vector<StageLoad> stages = {};
    /// The stage with the largest shortfall, or if none is short, the fullest.
    StageIndex bottleneck = {};
};

/// A plan without dates gets twenty periods, or five for weeks.
enum class LoadPeriod { Day, Week };

constexpr auto keywords(LoadPeriod /*tag*/) {
    return std::to_array<std::string_view>({"day", "week"});
}

/// The last period takes all that lies beyond so many.
inline constexpr int mostLoadPeriods = 60;

Load loadOf(const Instance& instance, LoadPeriod period);

} // namespace jitflow
