#include "core/io/tables/table_shape.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/header_words.h"
#include "core/model/rules.h"

#include <algorithm>
#include <bitset>
#include <map>
#include <utility>

namespace jitflow::io {
namespace {

/// Headers are looked for in this corner of a table.
constexpr int cornerRows = 600;
constexpr int cornerColumns = 600;
constexpr int mostTitleLines = 100;
/// As many as a spreadsheet has.
constexpr int mostColumns = 16'384;

/// What the cells along one row, or down one column, would say as headers.
struct HeaderSigns {
    std::bitset<32> kinds;
    int jobNames = 0;
    int words = 0;
    int values = 0;

    void add(Table::Cell cell) {
        const Content content = contentOf(cell);
        values += isValue(content) ? 1 : 0;
        if (content != Content::Words)
            return;
        ++words;
        const HeaderKind kind = meaningOf(cell.text).kind;
        jobNames += kind == HeaderKind::JobName ? 1 : 0;
        if (marksHeader(kind))
            kinds.set(static_cast<std::size_t>(kind));
    }

    int known() const { return static_cast<int>(kinds.count()); }
};

HeaderSigns signsAlong(const Table& table, int row) {
    HeaderSigns signs;
    int seen = 0;
    table.forEachCell(row, [&](int, Table::Cell cell) {
        if (++seen <= cornerColumns)
            signs.add(cell);
    });
    return signs;
}

/// A title, a footer, or a line such as "Printed: 12 May".
bool isRemark(const Table& table, int row) {
    return table.filled(row) == 1 || (table.filled(row) == 2 && table.firstCell(row).text.ends_with(':'));
}

std::optional<int> likeliestHeader(const Table& table) {
    std::optional<int> best;
    std::pair<int, int> bestScore;
    int rowsOfValues = 0;
    for (int row = 0; row < std::min(table.rowCount(), mostTitleLines) && rowsOfValues < 8; ++row) {
        if (isRemark(table, row) && table.columnCount() > 1)
            continue;
        const HeaderSigns signs = signsAlong(table, row);
        rowsOfValues += signs.values > 1 ? 1 : 0;
        if (signs.known() >= 3)
            return row;
        // Machines may be numbered, but a row of data may also hold one telling word.
        const bool possible = signs.values == 0 ? signs.words > 0 && (rowsOfValues == 0 || signs.known() > 0)
                                                : signs.known() > (rowsOfValues > 1 ? 1 : 0);
        if (const std::pair score(signs.known(), table.filled(row)); possible && score > bestScore) {
            best = row;
            bestScore = score;
        }
    }
    return best;
}

std::string joinedHeader(std::string_view upper, std::string_view lower) {
    if (upper.empty() || lower.empty())
        return std::string(upper.empty() ? lower : upper);
    std::string both = std::string(upper) + " " + std::string(lower);
    const HeaderKind above = meaningOf(upper).kind;
    const HeaderKind below = meaningOf(lower).kind;
    const auto namesRole = [](HeaderKind kind) {
        return kind >= HeaderKind::Job && kind <= HeaderKind::Must;
    };
    if (namesRole(below))
        return std::string(lower);
    if (namesRole(meaningOf(both).kind) || above == HeaderKind::Setup)
        return both;
    return std::string(
        namesRole(above) || (below != HeaderKind::Unknown && below != HeaderKind::Machine) ? upper : lower);
}

/// A row of units, or the lower half of a header whose upper half groups the columns.
bool continuesHeader(const Table& table, int header) {
    if (header + 1 == table.rowCount() || valueCount(table, header + 1) > 0)
        return false;
    // A row with a name in the first column is a job that lacks its numbers.
    bool signs = table.filled(header + 1) < table.filled(header) && table.filled(header + 1) > 1 &&
                 table.firstColumn(header + 1) != table.firstColumn(header);
    table.forEachCell(header + 1, [&](int column, Table::Cell cell) {
        signs = signs || unitLabel(cell.text) || table.cell(header, column).text.empty();
    });
    return signs;
}

/// Whether a word of the lower row needs the one that spans it: From and To under Due, or Setup and Run under
/// each machine.
bool needsItsGroup(std::string_view group, std::string_view below, int timesInRow) {
    if (group.empty() || below.empty() || unitLabel(below) || standsForNothing(below) ||
        below.starts_with('(') || below.starts_with('['))
        return false;
    const HeaderKind both = meaningOf(std::string(group) + " " + std::string(below)).kind;
    const HeaderKind alone = meaningOf(below).kind;
    return (timesInRow > 1 && (alone < HeaderKind::Job || alone > HeaderKind::Must)) ||
           ((both == HeaderKind::Earliest || both == HeaderKind::Due) && !marksHeader(alone) &&
            !isClockLabel(below));
}

/// `upper` groups the columns, so a unit in it holds until its next cell.
std::vector<std::string> joinedHeaders(const Table& table, std::optional<int> upper, int lower,
                                       bool upperIsHeader) {
    std::vector<std::string> headers;
    std::optional<TimeUnit> groupUnit;
    std::string_view group;
    std::map<std::string_view, int> timesInRow;
    table.forEachCell(lower, [&](int, Table::Cell cell) { ++timesInRow[cell.text]; });
    for (int column = 0; column < table.columnCount(); ++column) {
        std::string_view above = upper ? table.cell(*upper, column).text : std::string_view();
        std::string_view below = table.cell(lower, column).text;
        if (!above.empty()) {
            group = above;
            groupUnit = unitLabel(above) ? unitLabel(above) : meaningOf(above).unit;
        }
        const bool spanned = upper && (upperIsHeader || table.filled(*upper) > 1) &&
                             needsItsGroup(group, below, timesInRow[below]);
        std::optional<TimeUnit> unit = groupUnit;
        if (upperIsHeader &&
            (unitLabel(below) || standsForNothing(below) || below.starts_with('(') || below.starts_with('[')))
            unit = unitLabel(std::exchange(below, {}));
        // What stands above a header may be a mere title.
        if (!upperIsHeader && (!below.empty() || !marksHeader(meaningOf(above).kind)))
            above = {};
        std::string header =
            spanned ? meaningOf(group).name + " " + std::string(below) : joinedHeader(above, below);
        if (unit && !header.empty() && !meaningOf(header).unit && !meaningOf(header).marked)
            header += " (" + std::string(keyword(*unit)) + ")";
        headers.push_back(std::move(header));
    }
    return headers;
}

} // namespace

bool liesOnItsSide(const Table& table) {
    constexpr int mostLabelColumns = 30;
    std::vector<HeaderSigns> columns(mostLabelColumns);
    int upright = 0;
    bool jobsAcross = false;
    bool wordsAcross = false;
    for (int row = 0; row < std::min(table.rowCount(), cornerRows); ++row) {
        if (isRemark(table, row))
            continue;
        if (row < mostTitleLines) {
            const HeaderSigns signs = signsAlong(table, row);
            if (signs.known() >= 3)
                return false;
            upright = std::max(upright, signs.known());
            jobsAcross = jobsAcross || signs.jobNames > 1;
            wordsAcross = wordsAcross || (signs.known() > 0 && signs.words > 1);
        }
        for (int column = 0; column < mostLabelColumns; ++column)
            columns[column].add(table.cell(row, column));
    }
    int sideways = 0;
    bool jobsDown = false;
    bool wordsDown = false;
    for (const HeaderSigns& signs : columns) {
        sideways = std::max(sideways, signs.known());
        jobsDown = jobsDown || signs.jobNames > 1;
        wordsDown = wordsDown || (signs.known() > 0 && signs.words > 1 && signs.values == 0);
    }
    // One telling word counts both ways, and belongs to the line that has other words.
    return std::pair(sideways + (jobsAcross ? 1 : 0), wordsDown && !wordsAcross) >
           std::pair(upright + (jobsDown ? 1 : 0), false);
}

Table turnedUpright(const Table& table) {
    return table.transposed(
        [&](int row) { return !isRemark(table, row) && table.number(row) <= mostColumns; });
}

TableShape findShape(const Table& table, const ImportOptions& options) {
    if (table.columnCount() > mostColumns)
        throw InputError({.fault = Fault::TooManyMachines});
    TableShape shape{.headers = std::vector<std::string>(table.columnCount())};
    if (!options.header)
        shape.headerRow = likeliestHeader(table);
    for (int row = 0; options.header > 0 && !shape.headerRow && row < table.rowCount(); ++row)
        if (table.number(row) >= *options.header)
            shape.headerRow = row;
    if (!shape.headerRow)
        return shape;

    const int header = *shape.headerRow;
    shape.knownHeaders = signsAlong(table, header).known();
    if (continuesHeader(table, header)) {
        shape.headers = joinedHeaders(table, header, header + 1, true);
        shape.firstBodyRow = header + 2;
    } else {
        const bool grouped = header > 0 && !table.followsGap(header) && valueCount(table, header - 1) == 0;
        shape.headers =
            joinedHeaders(table, grouped ? std::optional(header - 1) : std::nullopt, header, false);
        shape.firstBodyRow = header + 1;
    }
    return shape;
}

std::string_view labelledValue(const Table& table, const std::vector<int>& body,
                               bool (*isLabel)(std::string_view)) {
    std::string_view found;
    const auto look = [&](int first, int last) {
        for (int row = first; row < std::min(last, first + mostTitleLines); ++row) {
            if (table.filled(row) > 2 || !isLabel(table.firstCell(row).text))
                continue;
            if (table.filled(row) == 2)
                table.forEachCell(row, [&](int, Table::Cell cell) { found = cell.text; });
            else if (row + 1 < last)
                found = table.firstCell(row + 1).text;
        }
    };
    look(0, body.front());
    look(body.back() + 1, table.rowCount());
    return found;
}

} // namespace jitflow::io
