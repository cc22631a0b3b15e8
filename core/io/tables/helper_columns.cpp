#include "core/io/tables/helper_columns.h"

#include "core/io/tables/column_roles.h"
#include "core/io/values/durations.h"

#include <algorithm>

namespace jitflow::io {

bool holdsTimesOfDay(int column, const ColumnEvidence& evidence) {
    const HeaderMeaning& meaning = evidence.meanings[column];
    // A bare "Time" could as well be a length.
    return column > 0 && evidence.samples[column - 1].dated() &&
           2 * evidence.samples[column].clocks > evidence.samples[column].filled && !meaning.marked &&
           (isClockLabel(meaning.name) ||
            (meaning.kind != HeaderKind::Unknown && meaning.kind == evidence.meanings[column - 1].kind));
}

void linkHelperColumns(const ColumnEvidence& evidence, LoadedInstance& found) {
    std::vector<Column>& columns = found.columns;
    const auto isText = [&](int number) {
        return number < std::ssize(columns) && columns[number].role == ColumnRole::Text &&
               !evidence.meanings[number].marked;
    };
    const auto firstText = [&](const auto& fits) {
        const auto match = std::find_if(evidence.used.begin(), evidence.used.end(), [&](int number) {
            return isText(number) && fits(columns[number].header, evidence.samples[number]);
        });
        return match == evidence.used.end() ? std::nullopt : std::optional(*match);
    };
    const auto note = [&](Notice::Kind kind, int number) {
        found.note({kind, columns[number].header, 0, number + 1});
    };
    const std::optional<int> units = firstText([](const std::string& header, const ColumnSample& sample) {
        return isUnitLabel(header) && 2 * sample.units > sample.filled;
    });
    std::optional<int> count = columnWith(columns, ColumnRole::Quantity);
    if (!count)
        count = firstText([](const std::string& header, const ColumnSample& sample) {
            return isCountLabel(header) && sample.numeric();
        });

    for (const int number : evidence.used) {
        Column& column = columns[number];
        const HeaderMeaning& meaning = evidence.meanings[number];
        column.graded = (column.role == ColumnRole::Cost || column.role == ColumnRole::Rank) &&
                        evidence.samples[number].graded();
        if (column.graded)
            note(Notice::Kind::PriorityAsGrades, number);
        if (holdsDates(column.role) && isText(number + 1) && holdsTimesOfDay(number + 1, evidence))
            note(Notice::Kind::HelperColumn, column.clockColumn.emplace(number + 1));
        if (holdsLengths(column.role) && !column.unit && units)
            note(Notice::Kind::HelperColumn, column.unitColumn.emplace(*units));
        if (holdsLengths(column.role) && (meaning.pieces > 0 || meaning.rate)) {
            if (!count && meaning.pieces != 1)
                throw InputError(
                    {.fault = Fault::NoCountOfPieces, .column = number + 1, .header = column.header});
            column.countColumn = count;
            column.pieces = meaning.pieces;
            note(count ? Notice::Kind::PerPiece : Notice::Kind::PerPieceWithoutCount, count.value_or(number));
        }
    }
}

std::optional<TimeUnit> unitInRow(const Table& table, int row, const Column& column) {
    return column.unitColumn ? unitNamed(table.cell(row, *column.unitColumn).text) : std::nullopt;
}

} // namespace jitflow::io
