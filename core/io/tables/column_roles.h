#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/tables/table_shape.h"

#include <optional>
#include <vector>

namespace jitflow::io {

/// Fills `found.columns` from the user's choices, the headers and a sample of the cells. A column that could
/// be read in two ways, with two plans, goes to the problems as a question. Throws InputError.
void assignRoles(const Table& table, const TableShape& shape, const ImportOptions& options,
                 LoadedInstance& found);

std::optional<int> columnWith(const std::vector<Column>& columns, ColumnRole role);

inline bool holdsDates(ColumnRole role) {
    return role == ColumnRole::Earliest || role == ColumnRole::Due || role == ColumnRole::Release;
}
inline bool holdsLengths(ColumnRole role) {
    return role == ColumnRole::Machine || role == ColumnRole::Length || role == ColumnRole::Setup;
}

} // namespace jitflow::io
