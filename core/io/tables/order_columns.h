#pragma once

#include "core/io/tables/column_evidence.h"

namespace jitflow::io {

/// For a table that is joined with a shop: finds its products and quantities, and whether it has times of its
/// own.
void findOrderColumns(const Shop& shop, ColumnEvidence& evidence);

/// The column that says which orders are done or cancelled, in a table of products.
std::optional<int> stateColumn(const std::vector<Column>& columns);
bool isClosedState(std::string_view state);

} // namespace jitflow::io
