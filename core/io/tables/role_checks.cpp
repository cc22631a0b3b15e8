#include "core/io/tables/role_checks.h"

#include "core/io/tables/column_roles.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace jitflow::io {

namespace {

bool sumsTheOthers(int column, const std::vector<int>& machines, const ColumnEvidence& evidence) {
    const std::vector<double>& values = evidence.samples[column].values;
    for (std::size_t row = 0; row < values.size(); ++row) {
        double sum = 0;
        for (const int other : machines)
            sum += evidence.samples[other].values[row];
        if (std::abs(sum - 2 * values[row]) > 1e-4)
            return false;
    }
    return values.size() > 2 && machines.size() > 2 && evidence.samples[column].distinct.size() > 1 &&
           values.front() > 0;
}

[[noreturn]] void refuseNameless(const Table& table, const TableShape& shape, int column) {
    int row = shape.firstBodyRow;
    while (table.cell(row, column).text.empty())
        ++row;
    throw InputError(table.problemAt(
        column >= table.width(*shape.headerRow) ? Fault::LongRow : Fault::UnnamedColumn, row, column));
}

} // namespace

void noteOddMachines(const std::vector<int>& machines, const ColumnEvidence& evidence,
                     LoadedInstance& found) {
    const std::vector<Column>& columns = found.columns;
    const auto numbered = std::count_if(machines.begin(), machines.end(), [&](int column) {
        return evidence.meanings[column].kind == HeaderKind::Machine && !evidence.meanings[column].marked;
    });
    const auto withUnit = std::count_if(machines.begin(), machines.end(),
                                        [&](int column) { return columns[column].unit.has_value(); });
    for (const int column : machines) {
        const auto place = std::lower_bound(evidence.used.begin(), evidence.used.end(), column);
        const bool beside =
            (place != evidence.used.begin() && columns[place[-1]].role == ColumnRole::Machine) ||
            (place + 1 != evidence.used.end() && columns[place[1]].role == ColumnRole::Machine);
        const bool unlike =
            numbered > 1 || (withUnit > 1 && !columns[column].unit) || (!beside && machines.size() > 1);
        if (evidence.meanings[column].kind != HeaderKind::Machine &&
            (unlike || (column == machines.back() && sumsTheOthers(column, machines, evidence))))
            found.note({Notice::Kind::OddMachine, columns[column].header, 0, column + 1});
    }
}

void checkRoles(const Table& table, const TableShape& shape, const ImportOptions& options,
                const ColumnEvidence& evidence, const std::vector<Column>& columns) {
    const auto has = [&](ColumnRole role) { return columnWith(columns, role).has_value(); };
    const int header = shape.headerRow.value_or(evidence.firstRow);
    std::map<std::pair<ColumnRole, std::string>, int> seen;
    for (const int number : evidence.used) {
        const Column& column = columns[number];
        // Numbers without a header may be a machine's, and must not slip into the notes.
        if (shape.headerRow && column.header.empty() && column.role == ColumnRole::Text &&
            evidence.samples[number].numeric() && options.columns.empty())
            refuseNameless(table, shape, number);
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
    } else if (!has(ColumnRole::Machine)) {
        throw InputError({.fault = Fault::NoMachines, .row = table.problemAt({}, header, 0).row});
    }
}

} // namespace jitflow::io
