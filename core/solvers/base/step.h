#pragma once

#include "core/model/units.h"

#include <array>
#include <optional>
#include <string_view>

namespace jitflow {

/// One decision of F1 or F2. Each job gives Accept, or else Late, a Try for each candidate, and then Swap or
/// Reject.
struct Step {
    enum class Kind : unsigned char { Accept, Late, Try, Swap, Reject };

    Kind kind = Kind::Accept;
    JobIndex job = 0;
    /// When the job ends, or would end.
    Time end = 0;
    /// For Try and Swap: the candidate, and its place among the accepted jobs.
    std::optional<JobIndex> other = {};
    int position = 0;

    bool settlesJob() const { return kind != Kind::Late && kind != Kind::Try; }
    bool operator==(const Step&) const = default;
};

constexpr auto keywords(Step::Kind /*tag*/) {
    return std::to_array<std::string_view>({"accept", "late", "try", "swap", "reject"});
}

} // namespace jitflow
