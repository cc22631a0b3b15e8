#pragma once

#include "core/io/tables/column_evidence.h"

#include <vector>

namespace jitflow::io {

/// A role that a column could plausibly have.
struct Reading {
    ColumnRole role = ColumnRole::Text;
    /// Where two columns could have a role that only one can, the greater weight wins.
    int weight = 0;
};

/// By column, every plausible reading, the likeliest first; a column with none is text. This is the one place
/// where the evidence for roles is weighed. `chosen` holds the roles that the user has given.
std::vector<std::vector<Reading>> weighColumns(const Table& table, const ColumnEvidence& evidence,
                                               std::optional<Layout> layout,
                                               const std::vector<std::optional<ColumnRole>>& chosen);

} // namespace jitflow::io
