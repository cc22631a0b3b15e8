#pragma once

#include "core/io/reading/table.h"

#include <string_view>
#include <unordered_set>
#include <vector>

namespace jitflow::io {

/// What a sample of a column's cells holds.
struct ColumnSample {
    /// One for each row of the sample; a value is 0 where the cell holds no number.
    std::vector<std::string_view> cells;
    std::vector<double> values;
    /// How many cells hold anything, and how many each of these.
    int filled = 0;
    int numbers = 0;
    int amountsOfMoney = 0;
    int nearlyTimes = 0;
    int dates = 0;
    int priorityLevels = 0;
    int stepLabels = 0;
    int letters = 0;
    int clocks = 0;
    int units = 0;
    std::unordered_set<std::string_view> words;
    std::unordered_set<std::string_view> distinct;
    double largest = 0;
    /// 1, 2, 3… or 0, 1, 2…
    bool counting = true;

    void add(Table::Cell cell);
    bool mostly(int count) const { return filled > 0 && 2 * count >= filled; }
    bool numeric() const { return mostly(numbers + amountsOfMoney); }
    bool dated() const { return 2 * dates > filled; }
    bool graded() const { return 2 * priorityLevels > filled; }
    bool unique() const { return filled > 0 && std::ssize(distinct) == filled; }
};

} // namespace jitflow::io
