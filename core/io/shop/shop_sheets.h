#pragma once

#include "core/io/reading/import_options.h"
#include "core/io/tables/table_source.h"

namespace jitflow::io {

/// The sheets of a shop's workbook, as resources/docs/daily-planning.md describes them.
inline constexpr const char* machinesSheet = "Machines";
inline constexpr const char* calendarSheet = "Calendar";
inline constexpr const char* changeoversSheet = "Changeovers";
inline constexpr const char* routingsSheet = "Routings";
inline constexpr const char* ordersSheet = "Orders";

/// What a row of the calendar's sheet is.
enum class CalendarEntry { Holiday, Stop, Overtime };

constexpr auto keywords(CalendarEntry /*tag*/) {
    return std::to_array<std::string_view>({"holiday", "stop", "overtime"});
}

/// Whether it has the columns of the sheet of machines.
bool looksLikeMachines(const TableSource& source);

/// The stages, machines, calendars and changeovers. `sheet` gives a sheet by its name, or null. Throws
/// InputError.
Shop readShopSheets(const std::function<const TableSource*(const char*)>& sheet,
                    const ImportOptions& options);

} // namespace jitflow::io
