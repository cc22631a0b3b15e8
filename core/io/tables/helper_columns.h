#pragma once

#include "core/io/tables/column_evidence.h"

namespace jitflow::io {

/// Whether a column gives the time of day for the dates on its left.
bool holdsTimesOfDay(int column, const ColumnEvidence& evidence);

/// Once the roles are known: ties times of day to their dates, and units and counts of pieces to the lengths.
void linkHelperColumns(const ColumnEvidence& evidence, LoadedInstance& found);

/// What the column of units says of a cell of this column.
std::optional<TimeUnit> unitInRow(const Table& table, int row, const Column& column);

} // namespace jitflow::io
