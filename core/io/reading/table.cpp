#include "core/io/reading/table.h"

#include "core/model/units.h"

#include <algorithm>
#include <map>
#include <utility>

namespace jitflow::io {

Table::Text Table::keep(std::string_view text) {
    if (std::ssize(*text_) + std::ssize(text) > limits::fileBytes)
        throw InputError({.fault = Fault::UnpacksTooLarge});
    const Text kept{static_cast<std::uint32_t>(text_->size()), static_cast<std::uint32_t>(text.size())};
    text_->append(text);
    return kept;
}

void Table::add(std::int64_t rowNumber, int column, Text text, Kind kind, int width) {
    if (text.length == 0)
        return;
    // A small workbook can repeat one long text a million times.
    if ((bytes_ += text.length) > limits::fileBytes)
        throw InputError({.fault = Fault::UnpacksTooLarge});
    if (rows_.empty() || rows_.back().number != rowNumber)
        rows_.push_back({rowNumber, static_cast<std::uint32_t>(cells_.size()), width});
    cells_.push_back({text, static_cast<std::uint32_t>(column), static_cast<std::uint32_t>(kind)});
    columnCount_ = std::max(columnCount_, column + 1);
}

Table::Cell Table::cell(int row, int column) const {
    const std::size_t first = rows_[row].first;
    if (const std::size_t dense = first + column; dense < endOf(row))
        if (const Stored& stored = cells_[dense]; stored.column == column)
            return cellOf(stored);
    const auto end = cells_.begin() + static_cast<std::ptrdiff_t>(endOf(row));
    const auto found = std::partition_point(cells_.begin() + static_cast<std::ptrdiff_t>(first), end,
                                            [&](const Stored& stored) { return stored.column < column; });
    return found != end && found->column == column ? cellOf(*found) : Cell();
}

Table Table::transposed(const std::function<bool(int)>& keepRow) const {
    Table turned;
    turned.text_ = text_;
    turned.separator = separator;
    turned.transposed_ = true;
    // Each kept row, and its next cell.
    std::vector<std::pair<int, std::size_t>> cursors;
    for (int row = 0; row < rowCount(); ++row)
        if (keepRow(row))
            cursors.emplace_back(row, rows_[row].first);
    for (int column = 0; !cursors.empty(); ++column) {
        for (auto& [row, next] : cursors) {
            if (const Stored& stored = cells_[next]; stored.column == column) {
                turned.add(column + 1, static_cast<int>(number(row) - 1), stored.text,
                           static_cast<Kind>(stored.kind));
                ++next;
            }
        }
        std::erase_if(cursors, [this](const auto& cursor) { return cursor.second == endOf(cursor.first); });
    }
    return turned;
}

Table Table::filledDown(const std::vector<Merge>& merges, const std::function<bool(int)>& fills) const {
    std::map<std::pair<std::int64_t, int>, std::int64_t> lastRowFrom;
    for (const Merge& merge : merges)
        lastRowFrom[{merge.first, merge.column}] = merge.last;
    Table filled;
    filled.text_ = text_;
    filled.hiddenColumns = hiddenColumns;
    // By column: the cell, and the last row that it reaches.
    std::map<int, std::pair<Stored, std::int64_t>> reaching;
    for (int row = 0; row < rowCount(); ++row) {
        std::erase_if(reaching, [&](const auto& entry) { return entry.second.second < number(row); });
        std::map<int, Stored> cells;
        if (!reaching.empty() && fills(row))
            for (const auto& [column, merged] : reaching)
                cells.insert({column, merged.first});
        for (std::size_t index = rows_[row].first; index < endOf(row); ++index) {
            const auto column = static_cast<int>(cells_[index].column);
            cells.insert_or_assign(column, cells_[index]);
            if (const auto merge = lastRowFrom.find({number(row), column});
                merge != lastRowFrom.end() && fills(row))
                reaching.insert_or_assign(column, std::pair(cells_[index], merge->second));
        }
        for (const auto& [column, stored] : cells)
            filled.add(number(row), column, stored.text, static_cast<Kind>(stored.kind));
        // A few wide merges over a long sheet could fill all memory.
        if (filled.cellCount() > 4 * cellCount() + 100'000)
            throw InputError({.fault = Fault::UnpacksTooLarge});
    }
    return filled;
}

InputProblem Table::problemAt(Fault fault, int row, int column) const {
    return {.fault = fault,
            .value = std::string(cell(row, column).text),
            .row = transposed_ ? column + 1 : number(row),
            .column = transposed_ ? static_cast<int>(number(row)) : column + 1};
}

} // namespace jitflow::io
