#pragma once

#include "core/model/input_error.h"

#include <climits>
#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// The filled cells of a sheet or a text table. Blank rows are not kept, but each row knows its number.
class Table {
public:
    /// How a cell was stored in its file.
    enum class Kind : unsigned char {
        Text,
        Number, ///< A workbook's own, with a decimal point.
        Formula ///< One that has no stored result.
    };

    /// A view of one cell. An empty one has no text.
    struct Cell {
        std::string_view text = {};
        Kind kind = Kind::Text;
    };

    /// Text that several cells can share.
    struct Text {
        std::uint32_t offset = 0;
        std::uint32_t length = 0;
    };

    /// These throw InputError past the limits of size.
    Text keep(std::string_view text);
    /// Rows come in order, and columns from the left. `width` tells a row that breaks off from one that ends
    /// in empty cells.
    void add(std::int64_t rowNumber, int column, Text text, Kind kind = Kind::Text, int width = INT_MAX);

    /// The cell that was added when cellCount() was `index`.
    void setKind(std::size_t index, Kind kind) { cells_[index].kind = static_cast<std::uint32_t>(kind); }

    int rowCount() const { return static_cast<int>(rows_.size()); }
    int columnCount() const { return columnCount_; }
    std::size_t cellCount() const { return cells_.size(); }
    /// From 1, with the blank rows counted.
    std::int64_t number(int row) const { return rows_[row].number; }
    bool followsGap(int row) const { return row > 0 && number(row) > number(row - 1) + 1; }
    int width(int row) const { return rows_[row].width; }
    int filled(int row) const { return static_cast<int>(endOf(row) - rows_[row].first); }
    Cell cell(int row, int column) const;
    Cell firstCell(int row) const { return cellOf(cells_[rows_[row].first]); }
    int firstColumn(int row) const { return static_cast<int>(cells_[rows_[row].first].column); }

    /// With the column and the cell.
    template <typename Visit>
    void forEachCell(int row, const Visit& visit) const {
        auto stored = cells_.begin() + rows_[row].first;
        for (int left = filled(row); left > 0; --left, ++stored)
            visit(static_cast<int>(stored->column), cellOf(*stored));
    }

    /// The rows that `keepRow` accepts, as columns.
    Table transposed(const std::function<bool(int)>& keepRow) const;
    bool isTransposed() const { return transposed_; }
    /// A cell that reaches down over several rows, by their numbers.
    struct Merge {
        int column;
        std::int64_t first;
        std::int64_t last;
    };
    /// With each such cell repeated in the rows below it, where `fills` accepts both rows.
    Table filledDown(const std::vector<Merge>& merges, const std::function<bool(int)>& fills) const;
    /// With the cell's text, and its place in the file.
    InputProblem problemAt(Fault fault, int row, int column) const;

    /// Of a text table.
    char separator = 0;
    /// Of a sheet: the first and the last column of each run that is hidden.
    std::vector<std::pair<int, int>> hiddenColumns;

private:
    /// A cell as it is kept, in twelve bytes.
    struct Stored {
        Text text;
        std::uint32_t column : 30;
        std::uint32_t kind : 2;
    };

    /// A row's number in the file, and where its cells begin.
    struct Row {
        std::int64_t number;
        std::uint32_t first;
        int width;
    };

    std::size_t endOf(int row) const { return row + 1 < rowCount() ? rows_[row + 1].first : cells_.size(); }
    Cell cellOf(const Stored& stored) const {
        return {{text_->data() + stored.text.offset, stored.text.length}, static_cast<Kind>(stored.kind)};
    }

    std::shared_ptr<std::string> text_ = std::make_shared<std::string>();
    /// It grows without a second copy.
    std::deque<Stored> cells_;
    std::vector<Row> rows_;
    std::int64_t bytes_ = 0;
    int columnCount_ = 0;
    bool transposed_ = false;
};

} // namespace jitflow::io
