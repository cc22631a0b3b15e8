#include "core/io/tables/table_reader.h"

#include "core/io/tables/body_rows.h"
#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_roles.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/job_rows.h"
#include "core/io/tables/sense_checks.h"
#include "core/io/tables/vocabulary.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <utility>

namespace jitflow::io {
namespace {

constexpr std::size_t cellsInSample = 20'000;

bool onItsSide(const Table& table, const ImportOptions& options) {
    return options.layout ? options.layout == Layout::Machines : liesOnItsSide(table);
}

/// How many rows may be no jobs. If the table starts and ends in plain rows of jobs, only its
/// titles and header are.
std::int64_t otherRows(const TableSource& source, const Table& sample, int firstBodyRow) {
    constexpr int most = 200;
    const auto plainFrom = [&](const Table& table, int first) {
        for (int row = first; row < table.rowCount(); ++row)
            if (table.filled(row) != sample.filled(firstBodyRow) ||
                valueCount(table, row) != valueCount(sample, firstBodyRow) ||
                isTotalLabel(table.firstCell(row).text))
                return false;
        return true;
    };
    const std::optional<Table> end = source.lastRows(most);
    return end && firstBodyRow < sample.rowCount() && plainFrom(sample, firstBodyRow) && plainFrom(*end, 0)
               ? firstBodyRow
               : most;
}

/// Tells from the start of a large table how many rows it may have, and counts them before anything is
/// stored.
void refuseIfTooLong(const TableSource& source, const Table& sample, bool sideways,
                     const ImportOptions& options) {
    int firstBodyRow = 0;
    std::int64_t most = limits::machines;
    Fault fault = Fault::TooManyMachines;
    if (sideways && limits::operations / sample.columnCount() < most) {
        most = limits::operations / sample.columnCount();
        fault = Fault::TooManyOperations;
    } else if (!sideways) {
        LoadedInstance trial;
        const TableShape shape = findShape(sample, options);
        firstBodyRow = shape.firstBodyRow;
        try {
            assignRoles(sample, shape, options, trial);
        } catch (const InputError& error) {
            // The others are for the whole table to show.
            if (error.problem.fault == Fault::TooManyMachines)
                throw;
        }
        const std::int64_t machines =
            std::count_if(trial.columns.begin(), trial.columns.end(),
                          [](const Column& column) { return column.role == ColumnRole::Machine; });
        const bool byOperation = columnWith(trial.columns, ColumnRole::Station).has_value();
        most = std::min(byOperation ? limits::operations : limits::jobs,
                        limits::operations / std::max<std::int64_t>(1, machines));
        fault = most == limits::jobs ? Fault::TooManyJobs : Fault::TooManyOperations;
    }
    if (!source.rowBeyond(most))
        return;
    if (const std::optional<std::int64_t> row =
            source.rowBeyond(most + (sideways ? 20 : otherRows(source, sample, firstBodyRow))))
        throw InputError({.fault = fault, .row = row});
}

} // namespace

bool looksLikeJobs(const TableSource& source, int knownHeaders) {
    Table table = source.read(2000, {});
    if (liesOnItsSide(table))
        table = turnedUpright(table);
    const TableShape shape = findShape(table, {});
    for (int row = shape.firstBodyRow; row < table.rowCount(); ++row)
        if (valueCount(table, row) > 1)
            return shape.knownHeaders >= knownHeaders;
    return false;
}

Holds whatItHolds(const TableSource& source) {
    LoadedInstance trial;
    try {
        const Table sample = source.read(2000, {});
        if (sample.rowCount() > 0)
            assignRoles(sample, findShape(sample, {}), {}, trial);
    } catch (const InputError& error) {
        trial.problems.push_back(error.problem);
    }
    if (!columnWith(trial.columns, ColumnRole::Due))
        return Holds::Other;
    const auto count = [&](const auto& holds) {
        return std::count_if(trial.columns.begin(), trial.columns.end(), holds);
    };
    // An export of orders may carry some duration of its own.
    const bool ofProducts = count([](const Column& column) {
                                return isAmong(headerKey(column.header), vocabulary::productLabels);
                            }) > 0;
    return count([](const Column& column) { return holdsLengths(column.role) && !column.inDoubt; }) >
                   (ofProducts && !columnWith(trial.columns, ColumnRole::Station) ? 1 : 0)
               ? Holds::OrdersAndTimes
               : Holds::OnlyOrders;
}

void readTable(const TableSource& source, const ImportOptions& options, LoadedInstance& found,
               const ReadWatch& watch) {
    Table table = source.read(cellsInSample, watch.stage(0, 0));
    // A header may be wider than the sample.
    if (table.rowCount() < 4 && table.cellCount() >= cellsInSample)
        table = source.read(4 * table.cellCount(), watch.stage(0, 0));
    const bool sideways = onItsSide(table, options);
    if (table.cellCount() >= cellsInSample) {
        refuseIfTooLong(source, table, sideways, options);
        table = source.read(std::numeric_limits<std::size_t>::max(), watch.stage(0, 0.5));
    }
    if (sideways) {
        table = turnedUpright(table);
        found.note({Notice::Kind::Transposed});
    }
    if (table.rowCount() == 0)
        throw InputError({.fault = Fault::EmptyFile});

    const TableShape shape = findShape(table, options);
    found.table = std::make_shared<const Table>(std::move(table));
    found.headerRow = shape.headerRow;
    if (shape.firstBodyRow == found.table->rowCount())
        throw InputError({.fault = Fault::NoJobs});
    assignRoles(*found.table, shape, options, found);
    findBodyRows(*found.table, shape, found, watch.stage(0.5, 0.6));
    readJobRows(*found.table, options, found, watch.stage(0.6, 1));
    checkSense(options, found);
}

} // namespace jitflow::io
