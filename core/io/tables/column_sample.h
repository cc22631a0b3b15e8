#pragma once

#include "core/io/tables/table.h"

#include <string_view>
#include <unordered_set>
#include <vector>

namespace jitflow::io {

/// What a sample of a column's cells holds.
struct ColumnSample {
    int filled = 0;
    int numbers = 0;
    int dates = 0;
    int levels = 0;
    int clocks = 0;
    int units = 0;
    /// What stands where a number might: #N/A, tbd.
    std::unordered_set<std::string_view> words;
    std::unordered_set<std::string_view> distinct;
    /// 1, 2, 3… or 0, 1, 2…
    bool counting = true;
    std::vector<double> values;

    void add(Table::Cell cell);
    bool numeric() const { return filled > 0 && 2 * numbers >= filled; }
    bool dated() const { return 2 * dates > filled; }
    bool graded() const { return 2 * levels > filled; }
    bool unique() const { return filled > 0 && std::ssize(distinct) == filled; }
};

} // namespace jitflow::io
