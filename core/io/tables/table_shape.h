#pragma once

#include "core/io/reading/import_options.h"
#include "core/io/reading/table.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// Where a table's header is, and what it says.
struct TableShape {
    std::optional<int> headerRow = {};
    /// The row behind the header, which may have two.
    int firstBodyRow = 0;
    /// By column. Two rows are joined, and a unit from either goes behind the name.
    std::vector<std::string> headers = {};
    /// How many different things the header was seen to name.
    int knownHeaders = 0;
};

/// Whether the table has a column per job.
bool liesOnItsSide(const Table& table);

/// With a row per job, and without titles and footers.
Table turnedUpright(const Table& table);

/// Throws InputError for a table that is too wide.
TableShape findShape(const Table& table, const ImportOptions& options);

/// The cell beside or below a label that stands outside `body`, such as "Time unit".
std::string_view labelledValue(const Table& table, const std::vector<int>& body,
                               bool (*isLabel)(std::string_view));

} // namespace jitflow::io
