#include "core/io/tables/role_checks.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_roles.h"
#include "core/io/text/encoding.h"
#include "core/model/rules.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace jitflow::io {

namespace {

[[noreturn]] void refuseNameless(const Table& table, const TableShape& shape, int column) {
    int row = shape.firstBodyRow;
    while (table.cell(row, column).text.empty())
        ++row;
    throw InputError(table.problemAt(
        column >= table.width(*shape.headerRow) ? Fault::LongRow : Fault::UnnamedColumn, row, column));
}

/// A machine's column of which no cell is a time, or whose cells hold several.
void requireTimes(const Table& table, const ColumnEvidence& evidence, const Column& column, int number) {
    const ColumnSample& sample = evidence.samples[number];
    for (const int row : evidence.rows) {
        const Table::Cell cell = table.cell(row, number);
        if (sample.numbers == 0 && contentOf(cell) == Content::Words) {
            InputProblem problem = table.problemAt(Fault::NotTimes, row, number);
            problem.header = column.header;
            throw InputError(problem);
        }
    }
}

/// A column of text whose cells list the machines gives each job a route, which would be passed over.
void requireOneRoute(const Table& table, const ColumnEvidence& evidence, const std::vector<Column>& columns,
                     int number) {
    static const QRegularExpression between(R"(\s*(?:->|[-,;>→/|])\s*|\s+)");
    const ColumnSample& sample = evidence.samples[number];
    for (std::size_t index = 0; index < sample.cells.size() && !sample.words.empty(); ++index) {
        std::vector<std::ptrdiff_t> route;
        for (const QString& name : fromUtf8(sample.cells[index]).split(between, Qt::SkipEmptyParts))
            route.push_back(std::find_if(columns.begin(), columns.end(),
                                         [&](const Column& column) {
                                             return column.role == ColumnRole::Machine &&
                                                    name.compare(fromUtf8(column.name),
                                                                 Qt::CaseInsensitive) == 0;
                                         }) -
                            columns.begin());
        if (std::count(route.begin(), route.end(), std::ssize(columns)) > 0)
            return;
        if (!std::is_sorted(route.begin(), route.end())) {
            InputProblem problem = table.problemAt(Fault::OwnRoute, evidence.rows[index], number);
            problem.header = columns[number].header;
            throw InputError(problem);
        }
    }
}

[[noreturn]] void refuseWithoutTimes(const ColumnEvidence& evidence, std::optional<std::int64_t> row,
                                     LoadedInstance& found) {
    const bool schedule =
        std::count_if(evidence.meanings.begin(), evidence.meanings.end(),
                      [](const HeaderMeaning& meaning) { return meaning.kind == HeaderKind::Outcome; }) > 1;
    // No answer about another column would help.
    std::erase_if(found.problems, [&](const InputProblem& question) {
        return schedule || question.fault == Fault::EmptyMachine ||
               question.names.back() != keyword(ColumnRole::Machine);
    });
    throw InputError({.fault = schedule ? Fault::ScheduleNotJobs : Fault::NoColumnOfTimes, .row = row});
}

} // namespace

void checkRoles(const Table& table, const TableShape& shape, const ImportOptions& options,
                const ColumnEvidence& evidence, LoadedInstance& found) {
    const std::vector<Column>& columns = found.columns;
    const auto has = [&](ColumnRole role) { return columnWith(columns, role).has_value(); };
    const int header = shape.headerRow.value_or(evidence.rows.empty() ? 0 : evidence.rows.front());
    std::map<std::pair<ColumnRole, std::string>, int> seen;
    for (const int number : evidence.used) {
        const Column& column = columns[number];
        // Numbers without a header may be a machine's, and must not slip into the notes.
        if (shape.headerRow && column.header.empty() && column.role == ColumnRole::Text &&
            evidence.samples[number].numeric() && options.columns.empty())
            refuseNameless(table, shape, number);
        if (column.role == ColumnRole::Machine)
            requireTimes(table, evidence, column, number);
        if (column.role == ColumnRole::Text && !evidence.meanings[number].marked && !column.chosen)
            requireOneRoute(table, evidence, columns, number);
        const ColumnRole role = column.role == ColumnRole::Rank ? ColumnRole::Cost : column.role;
        const auto [twin, isNew] =
            seen.emplace(std::pair(role, role == ColumnRole::Machine ? column.name : ""), number);
        if (!isNew && role < ColumnRole::Text) {
            InputProblem problem = table.problemAt(Fault::RepeatedColumn, header, number);
            problem.value = column.header;
            problem.other = std::to_string(twin->second + 1);
            throw InputError(problem);
        }
    }
    if (has(ColumnRole::Station) || has(ColumnRole::Length) || options.layout == Layout::Operations) {
        for (const ColumnRole role : {ColumnRole::Job, ColumnRole::Station, ColumnRole::Length})
            if (!has(role) || has(ColumnRole::Machine))
                throw InputError({.fault = Fault::MissingRole, .row = table.number(header)});
    }
    if ((options.shop.hasRoutings() || options.shop.updating) && !has(ColumnRole::Machine) &&
        !has(ColumnRole::Length))
        return;
    if (std::none_of(evidence.used.begin(), evidence.used.end(), [&](int number) {
            return holdsLengths(columns[number].role) && evidence.samples[number].filled > 0;
        }))
        refuseWithoutTimes(evidence, table.problemAt({}, header, 0).row, found);
}

} // namespace jitflow::io
