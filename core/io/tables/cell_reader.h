#pragma once

#include "core/io/tables/conventions.h"

#include <cstdint>
#include <optional>
#include <string>

namespace jitflow::io {

/// Reads the cells of the body as millionths. A cell that is wrong goes to the problems, and reads as empty.
class CellReader {
public:
    CellReader(const Table& table, const Conventions& conventions, LoadedInstance& found)
        : table_(table), conventions_(conventions), found_(found) {}

    /// By the role of the column. A date is a Moment if the table has dates, and a length if not.
    std::optional<std::int64_t> value(int row, int column);
    void complain(Fault fault, int row, int column, std::string other = {});
    void note(Notice::Kind kind, int row, int column);

private:
    /// These throw InputError, with no place but the column of a helper that is at fault.
    std::int64_t number(Table::Cell cell);
    std::int64_t length(Table::Cell cell, int row, int column);
    std::int64_t piecesIn(int row, int column);
    /// Of the row's pieces, at the time per piece or at the rate that the cell gives.
    std::int64_t lengthOfLot(Table::Cell cell, int row, int column);
    std::optional<Moment> moment(Table::Cell cell, bool deadline);
    std::optional<Moment> momentWithClock(Table::Cell cell, int row, int column);
    std::optional<std::int64_t> read(Table::Cell cell, int row, int column);

    const Table& table_;
    const Conventions& conventions_;
    LoadedInstance& found_;
    bool rounded_ = false;
};

} // namespace jitflow::io
