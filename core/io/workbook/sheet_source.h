#pragma once

#include "core/io/workbook/workbook.h"

#include <QString>

#include <cstdint>
#include <optional>

namespace jitflow::io {

/// One sheet as a table. Numbers that are shown as dates or clock times become that text.
class SheetSource : public TableSource {
public:
    SheetSource(const Workbook& workbook, int sheet)
        : workbook_(workbook), member_(workbook.sheets()[sheet].member) {}

    Table read(std::size_t mostCells, const ReadWatch& watch) const override;
    std::optional<std::int64_t> rowBeyond(std::int64_t rows) const override;
    std::optional<Table> lastRows(int rows) const override;

private:
    const Workbook& workbook_;
    QString member_;
};

} // namespace jitflow::io
