#pragma once

#include "core/io/tables/column_evidence.h"

namespace jitflow::io {

/// Notes each guessed machine that stands apart from the others, is named unlike them, or holds their sum.
void noteOddMachines(const std::vector<int>& machines, const ColumnEvidence& evidence, LoadedInstance& found);

/// Throws InputError unless the roles together make a plan.
void checkRoles(const Table& table, const TableShape& shape, const ImportOptions& options,
                const ColumnEvidence& evidence, const std::vector<Column>& columns);

} // namespace jitflow::io
