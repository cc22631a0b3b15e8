#include "core/io/tables/column_evidence.h"

#include "core/io/tables/cell_content.h"

#include <algorithm>
#include <map>

namespace jitflow::io {
namespace {

/// The first rows that hold values, and any later one that is the first to fill some column.
std::vector<int> sampleRows(const Table& table, const TableShape& shape, std::vector<Column>& columns) {
    constexpr int mostCells = 60'000;
    const int wanted = std::clamp(mostCells / table.columnCount(), 20, 1000);
    std::vector<int> rows;
    std::vector<bool> filled(table.columnCount());
    for (int row = shape.firstBodyRow; row < table.rowCount(); ++row) {
        bool telling = std::ssize(rows) < wanted;
        table.forEachCell(row, [&](int column, Table::Cell cell) {
            telling = telling || (!filled[column] && !standsForNothing(cell.text));
        });
        if (!telling || valueCount(table, row) == 0 || isTotalLabel(table.firstCell(row).text) ||
            (table.filled(row) == 1 && table.columnCount() > 2))
            continue;
        rows.push_back(row);
        table.forEachCell(row, [&](int column, Table::Cell cell) {
            columns[column].used = true;
            filled[column] = filled[column] || !standsForNothing(cell.text);
        });
    }
    return rows;
}

/// Behind an empty column, it repeats headers of the first table.
std::optional<int> findSecondTable(const TableShape& shape, const ColumnEvidence& evidence) {
    const auto begin = shape.headers.begin();
    for (std::size_t index = 1; index < evidence.used.size(); ++index) {
        const int first = evidence.used[index];
        const auto twinOf = [&](const std::string& header) {
            return header.empty() ? first : std::find(begin, begin + first, header) - begin;
        };
        if (first == evidence.used[index - 1] + 1 || twinOf(shape.headers[first]) == first)
            continue;
        const auto repeats = std::count_if(begin + first, shape.headers.end(),
                                           [&](const std::string& header) { return twinOf(header) < first; });
        // With the same jobs again, it may merely go on.
        if (repeats > 1 ||
            (evidence.samples[first].cells != evidence.samples[twinOf(shape.headers[first])].cells &&
             evidence.meanings[first].kind == HeaderKind::Job))
            return first;
    }
    return std::nullopt;
}

/// The textbooks' p, r, d and w, unless other letters show that machines are named A, B, C, D.
void readSymbols(ColumnEvidence& evidence) {
    static const std::map<char, HeaderKind> symbols{{'a', HeaderKind::Earliest}, {'d', HeaderKind::Due},
                                                    {'e', HeaderKind::Earliest}, {'p', HeaderKind::Length},
                                                    {'r', HeaderKind::Release},  {'w', HeaderKind::Cost}};
    const auto symbolOf = [](const HeaderMeaning& meaning) {
        return static_cast<char>(meaning.name.front() | 0x20);
    };
    const auto anyColumn = [&](const auto& holds) {
        return std::any_of(evidence.meanings.begin(), evidence.meanings.end(), holds);
    };
    const auto isLetter = [](const HeaderMeaning& meaning) {
        return meaning.name.size() == 1 && meaning.kind == HeaderKind::Unknown;
    };
    if (anyColumn([&](const HeaderMeaning& meaning) {
            return isLetter(meaning) && !symbols.contains(symbolOf(meaning));
        }))
        return;
    const bool spelledOut =
        anyColumn([](const HeaderMeaning& meaning) { return meaning.kind == HeaderKind::Due; });
    for (HeaderMeaning& meaning : evidence.meanings) {
        // Beside a due date that is spelled out, a capital is likelier to be a machine's name, and A or a is
        // one.
        if (!isLetter(meaning) || (spelledOut && symbols.at(symbolOf(meaning)) == HeaderKind::Earliest))
            continue;
        const bool capital = meaning.name.front() < 'a';
        if (!spelledOut || !capital)
            meaning.kind = symbols.at(symbolOf(meaning));
        else
            meaning.symbol = symbols.at(symbolOf(meaning));
    }
}

} // namespace

ColumnEvidence gatherEvidence(const Table& table, const TableShape& shape, std::vector<Column>& columns) {
    ColumnEvidence evidence{{}, std::vector<ColumnSample>(table.columnCount())};
    columns.clear();
    for (const std::string& header : shape.headers) {
        const HeaderMeaning& meaning = evidence.meanings.emplace_back(meaningOf(header));
        columns.push_back({header, meaning.name, ColumnRole::Ignored, meaning.unit, !header.empty()});
    }
    evidence.rows = sampleRows(table, shape, columns);
    for (int column = 0; column < table.columnCount(); ++column) {
        if (!columns[column].used)
            continue;
        evidence.used.push_back(column);
        for (const int row : evidence.rows)
            evidence.samples[column].add(table.cell(row, column));
    }
    evidence.secondTable = findSecondTable(shape, evidence);
    readSymbols(evidence);
    return evidence;
}

} // namespace jitflow::io
