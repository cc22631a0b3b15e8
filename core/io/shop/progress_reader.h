#pragma once

#include "core/io/reading/import_options.h"
#include "core/io/tables/table_source.h"
#include "core/project/progress_edits.h"

namespace jitflow::io {

bool looksLikeProgress(const TableSource& source);

/// A row for each operation that has begun. Rows of delivered orders are passed over. Throws InputError, with
/// all the rows that are wrong.
std::vector<Report> readProgressTable(const TableSource& source, const Schedule& plan,
                                      const ImportOptions& options);

} // namespace jitflow::io
