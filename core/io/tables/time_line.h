#pragma once

#include "core/io/reading/raw_plan.h"
#include "core/io/tables/conventions.h"

#include <cstdint>
#include <limits>
#include <optional>

namespace jitflow::io {

/// In a Job that is being read: its cell was empty.
inline constexpr std::int64_t notGiven = std::numeric_limits<std::int64_t>::min();

/// Brings dates and lengths, as CellReader gave them, into one unit and to one start. Throws InputError,
/// whose row counts jobs.
void layOutTimes(RawPlan& plan, const Conventions& conventions, LoadedInstance& found);

} // namespace jitflow::io
