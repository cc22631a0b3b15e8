#pragma once

#include "core/io/reading/import_options.h"
#include "core/io/reading/loaded_instance.h"
#include "core/io/tables/table_source.h"
#include "core/project/progress_edits.h"

namespace jitflow::io {

/// What a progress table reports, and what was decided in reading it.
struct ProgressTable {
    std::vector<Report> reports;
    std::vector<Notice> notices;
};

bool looksLikeProgress(const TableSource& source);

/// A row for each operation that has begun. Rows of delivered orders are passed over. Throws InputError, with
/// all the rows that are wrong.
ProgressTable readProgressTable(const TableSource& source, const Schedule& plan,
                                const ImportOptions& options);

} // namespace jitflow::io
