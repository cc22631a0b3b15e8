#pragma once

#include "core/io/reading/import_options.h"
#include "core/io/tables/table_source.h"

namespace jitflow::io {

/// Whether its header has times by product or by job, and no due dates.
bool looksLikeRoutings(const TableSource& source);

/// A row for each step, or a row for each product with a column for each work centre. Throws InputError.
RoutingTable readRoutings(const TableSource& source, const ImportOptions& options,
                          const ReadWatch& watch = {});

} // namespace jitflow::io
