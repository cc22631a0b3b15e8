#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/text/read_watch.h"

namespace jitflow::io {

/// Makes `found.instance` of the body, whose columns have their roles, unless a cell has a problem.
void readJobRows(const Table& table, const ImportOptions& options, LoadedInstance& found,
                 const ReadWatch& watch);

} // namespace jitflow::io
