#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/tables/table_shape.h"
#include "core/io/text/read_watch.h"

namespace jitflow::io {

/// Fills `found.body` with the rows that hold jobs or operations. It notes the totals, subheadings and
/// footers that it leaves out.
void findBodyRows(const Table& table, const TableShape& shape, LoadedInstance& found, const ReadWatch& watch);

} // namespace jitflow::io
