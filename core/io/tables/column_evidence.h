#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/tables/column_sample.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_shape.h"

#include <map>

namespace jitflow::io {

/// What the columns' roles are decided from.
struct ColumnEvidence {
    /// By column.
    std::vector<HeaderMeaning> meanings;
    std::vector<ColumnSample> samples;
    /// The columns that hold anything.
    std::vector<int> used = {};
    /// The rows that were sampled.
    std::vector<int> rows = {};
    /// Where a second table begins beside the first, if one does.
    std::optional<int> secondTable = {};
    /// By column: the roles that follow from the routings that the table is joined with.
    std::map<int, ColumnRole> settled = {};
    /// Those routings give all times, so no column is a machine's.
    bool routed = false;
};

/// Also starts `columns` afresh from the headers, with no roles.
ColumnEvidence gatherEvidence(const Table& table, const TableShape& shape, std::vector<Column>& columns);

} // namespace jitflow::io
