#include "core/io/tables/column_evidence.h"

#include "core/io/tables/cell_content.h"

#include <algorithm>

namespace jitflow::io {

ColumnEvidence gatherEvidence(const Table& table, const TableShape& shape, std::vector<Column>& columns) {
    ColumnEvidence evidence{{}, std::vector<ColumnSample>(table.columnCount())};
    columns.clear();
    for (const std::string& header : shape.headers) {
        const HeaderMeaning& meaning = evidence.meanings.emplace_back(meaningOf(header));
        columns.push_back({header, meaning.name, ColumnRole::Ignored, meaning.unit, !header.empty()});
    }

    constexpr int mostCells = 60'000;
    std::vector<int> rows;
    for (int row = shape.firstBodyRow; row < table.rowCount(); ++row) {
        const bool wanted = std::ssize(rows) < std::clamp(mostCells / table.columnCount(), 20, 1000);
        if (wanted && (valueCount(table, row) == 0 || isTotalLabel(table.firstCell(row).text) ||
                       (table.filled(row) == 1 && table.columnCount() > 2)))
            continue;
        if (wanted)
            rows.push_back(row);
        table.forEachCell(row, [&](int column, Table::Cell) { columns[column].used = true; });
    }
    evidence.firstRow = rows.empty() ? 0 : rows.front();
    for (int column = 0; column < table.columnCount(); ++column) {
        if (!columns[column].used)
            continue;
        evidence.used.push_back(column);
        for (const int row : rows)
            evidence.samples[column].add(table.cell(row, column));
    }
    return evidence;
}

} // namespace jitflow::io
