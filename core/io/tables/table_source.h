#pragma once

#include "core/io/reading/table.h"
#include "core/io/text/read_watch.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace jitflow::io {

/// A table that has not been read yet. Its start tells how large it may be, and a count whether it is: both
/// long before all is read.
class TableSource {
public:
    virtual ~TableSource() = default;

    /// Stops at the end of the row in which it reaches `mostCells`. Throws InputError.
    virtual Table read(std::size_t mostCells, const ReadWatch& watch) const = 0;
    /// The number of the row at which more than this many hold something. It may miss that there is one.
    virtual std::optional<std::int64_t> rowBeyond(std::int64_t rows) const = 0;
    /// About so many rows from the end, if they can be had without reading the rest.
    virtual std::optional<Table> lastRows(int rows) const = 0;
};

/// CSV and its kin, in UTF-8. The text must outlive it.
class TextTableSource : public TableSource {
public:
    explicit TextTableSource(std::string_view text) : text_(text) {}

    Table read(std::size_t mostCells, const ReadWatch& watch) const override;
    std::optional<std::int64_t> rowBeyond(std::int64_t rows) const override;
    std::optional<Table> lastRows(int rows) const override;

private:
    std::string_view text_;
};

} // namespace jitflow::io
