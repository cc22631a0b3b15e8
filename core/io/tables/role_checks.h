#pragma once

#include "core/io/tables/column_evidence.h"

namespace jitflow::io {

/// Throws InputError unless the roles together make a plan.
void checkRoles(const Table& table, const TableShape& shape, const ImportOptions& options,
                const ColumnEvidence& evidence, LoadedInstance& found);

} // namespace jitflow::io
