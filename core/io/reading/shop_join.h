#pragma once

#include "core/io/reading/raw_plan.h"

namespace jitflow::io {

/// Puts a table's jobs onto the line of `options.shop`. Those without times of their own get them from their
/// routings. Throws InputError, whose row counts jobs unless it names a file or a sheet.
void putIntoShop(RawPlan& plan, const ImportOptions& options, LoadedInstance& found);

/// The table's routings in the plan's unit. Throws InputError.
std::vector<NamedRouting> routingsInUnitOf(const RawPlan& plan, const RoutingTable& table,
                                           TimesPer unclearTimes);

/// A name as two exports may both have it: in one case, and a number without its leading zeros.
std::string looseName(std::string_view name);

} // namespace jitflow::io
