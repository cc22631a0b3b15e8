#include "core/io/tables/cell_reader.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_roles.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/helper_columns.h"
#include "core/io/text/encoding.h"
#include "core/io/values/durations.h"
#include "core/io/values/entry.h"
#include "core/model/time_units.h"

#include <cmath>
#include <numeric>
#include <string_view>
#include <utility>

namespace jitflow::io {

void CellReader::complain(Fault fault, int row, int column, std::string other) {
    InputProblem problem = table_.problemAt(fault, row, column);
    problem.header = found_.columns[column].header;
    problem.other = std::move(other);
    found_.collect(std::move(problem));
}

void CellReader::note(Notice::Kind kind, int row, int column) {
    const InputProblem place = table_.problemAt({}, row, column);
    found_.note({kind, place.value, *place.row, *place.column});
}

std::optional<std::int64_t> CellReader::value(int row, int column) {
    const Table::Cell cell = table_.cell(row, column);
    const ColumnRole role = found_.columns[column].role;
    // Nearly all cells of a large table are whole numbers that need no conversion.
    if (role == ColumnRole::Machine && !conventions_.convertsUnits && !found_.columns[column].countColumn &&
        cell.kind != Table::Kind::Formula && cell.text.size() < 10 && isDigits(cell.text))
        return finestScale.factor() *
               std::accumulate(cell.text.begin(), cell.text.end(), 0,
                               [](int sum, char digit) { return 10 * sum + (digit - '0'); });
    try {
        if (standsForNothing(cell.text))
            return std::nullopt;
        const std::optional<std::int64_t> result = read(cell, row, column);
        if (std::exchange(rounded_, false))
            note(Notice::Kind::Rounded, row, column);
        return result;
    } catch (const InputError& error) {
        complain(error.problem.fault, row, error.problem.column.value_or(column));
        // So that it is not reported as empty too.
        return role == ColumnRole::Due ? std::optional(noDueDate) : std::nullopt;
    }
}

std::optional<std::int64_t> CellReader::read(Table::Cell cell, int row, int column) {
    const ColumnRole role = found_.columns[column].role;
    if (cell.kind == Table::Kind::Formula)
        throw InputError({.fault = Fault::NoStoredResult});
    if (role == ColumnRole::Must)
        return Entry::yesOrNo(fromUtf8(cell.text)) ? 1 : 0;
    if (holdsDates(role) && conventions_.dated)
        return momentWithClock(cell, row, column);
    if (role == ColumnRole::Due && cell.text.starts_with('-') && contentOf(cell) == Content::Number)
        return -length({cell.text.substr(1), cell.kind}, row, column);
    if (holdsDates(role) || holdsLengths(role))
        return found_.columns[column].countColumn ? lengthOfLot(cell, row, column)
                                                  : length(cell, row, column);
    if (const std::optional<std::int64_t> step =
            role == ColumnRole::Step ? stepNumber(cell.text) : std::nullopt)
        return *step * finestScale.factor();
    if (const std::optional<int> level = cell.text.back() > '9' || found_.columns[column].graded
                                             ? priorityLevel(cell.text, found_.columns[column].graded)
                                             : std::nullopt)
        return (role == ColumnRole::Rank ? 5 - *level : *level) * finestScale.factor();
    return number({withoutCurrency(cell.text), cell.kind});
}

std::int64_t CellReader::number(Table::Cell cell) {
    const bool plain = cell.kind == Table::Kind::Number || isDigits(cell.text);
    ParsedDecimal parsed = plain ? parseDecimal(cell.text)
                                 : parseNumber(cell.text, conventions_.mark.value_or(DecimalMark::Point));
    if (!plain && !conventions_.mark) {
        const ParsedDecimal other = parseNumber(cell.text, DecimalMark::Comma);
        // Whoever separates with commas does not group thousands with points.
        const bool settled = table_.separator == ',' && cell.text.find(',') == std::string_view::npos;
        if (parsed.valid() && other.valid() && parsed.millionths != other.millionths && !settled)
            throw InputError({.fault = Fault::AmbiguousNumber});
        parsed = parsed.outcome == ParsedDecimal::Outcome::NotANumber ? other : parsed;
    }
    if (!parsed.valid())
        throw InputError({.fault = parsed.outcome == ParsedDecimal::Outcome::TooLarge ? Fault::ValueTooLarge
                                                                                      : Fault::NotANumber});
    if (parsed.millionths < 0)
        throw InputError({.fault = Fault::Negative});
    rounded_ = parsed.outcome == ParsedDecimal::Outcome::Rounded;
    return parsed.millionths;
}

std::int64_t CellReader::length(Table::Cell cell, int row, int column) {
    if (!conventions_.convertsUnits)
        return number(cell);
    if (contentOf(cell) == Content::Number)
        return convertTime(number(cell),
                           unitInRow(table_, row, found_.columns[column])
                               .value_or(conventions_.units[column].value_or(TimeUnit::Second)),
                           TimeUnit::Second);
    const std::optional<Duration> first =
        parseDuration(cell.text, conventions_.mark.value_or(DecimalMark::Point));
    const std::optional<Duration> second =
        conventions_.mark ? first : parseDuration(cell.text, DecimalMark::Comma);
    if (!first && !second)
        throw InputError({.fault = Fault::NotADuration});
    if (first && second && first->microseconds != second->microseconds && table_.separator != ',')
        throw InputError({.fault = Fault::AmbiguousNumber});
    const bool minutesFirst =
        conventions_.minutesFirst[column] && std::count(cell.text.begin(), cell.text.end(), ':') == 1;
    return (first ? first : second)->microseconds / (minutesFirst ? 60 : 1);
}

std::int64_t CellReader::piecesIn(int row, int column) {
    try {
        const Table::Cell cell = table_.cell(row, column);
        if (standsForNothing(cell.text))
            throw InputError({.fault = Fault::EmptyCell});
        return number(cell);
    } catch (InputError& error) {
        error.problem.column = column;
        throw;
    }
}

std::int64_t CellReader::lengthOfLot(Table::Cell cell, int row, int column) {
    const Column& about = found_.columns[column];
    const auto pieces = static_cast<long double>(piecesIn(row, *about.countColumn)) / finestScale.factor();
    long double total = 0;
    if (about.pieces > 0)
        total = pieces * length(cell, row, column) / about.pieces;
    else if (const std::int64_t rate = number(cell); rate > 0)
        total = pieces * length({"1"}, row, column) * finestScale.factor() / rate;
    if (total > static_cast<long double>(limits::value * finestScale.factor()))
        throw InputError({.fault = Fault::ValueTooLarge});
    return std::llround(total);
}

std::optional<Moment> CellReader::momentWithClock(Table::Cell cell, int row, int column) {
    const std::optional<int> clockColumn = found_.columns[column].clockColumn;
    const std::string_view clock = clockColumn ? table_.cell(row, *clockColumn).text : std::string_view();
    if (standsForNothing(clock))
        return moment(cell, found_.columns[column].role == ColumnRole::Due);
    if (!timeOfDay(clock))
        throw InputError({.fault = Fault::NotADuration, .column = clockColumn});
    const std::optional<Moment> day = moment(cell, false);
    return day ? std::optional(splitMoment(*day).first * momentsPerDay + *timeOfDay(clock)) : std::nullopt;
}

std::optional<Moment> CellReader::moment(Table::Cell cell, bool deadline) {
    if (cell.text == "0" && !deadline)
        return std::nullopt;
    if (conventions_.serials != Serials::None && contentOf(cell) == Content::Number) {
        const std::optional<std::int64_t> day = compactDate(cell.text);
        const std::optional<Moment> serial =
            day ? *day * momentsPerDay
                : serialMoment(finestScale.toReal(number(cell)), conventions_.serials == Serials::From1904);
        rounded_ = false;
        if (serial)
            return *serial + (deadline && *serial % momentsPerDay == 0 ? momentsPerDay : 0);
    }
    ParsedDate date =
        conventions_.start ? parseDateNear(cell.text, *conventions_.start) : parseDate(cell.text);
    if (!date.valid() && conventions_.timesOfDay && timeOfDay(cell.text))
        return splitMoment(*conventions_.start).first * momentsPerDay + *timeOfDay(cell.text);
    if (!date.valid() && !conventions_.start && contentOf(cell) == Content::Date)
        throw InputError({.fault = Fault::StartNeeded});
    if (date.ambiguous() && !conventions_.order)
        throw InputError({.fault = Fault::AmbiguousDate});
    if (deadline && conventions_.midnightIsNoTime)
        date.timeOfDay.reset();
    const std::optional<Moment> found = date.moment(
        conventions_.order.value_or(date.days[0] ? DateOrder::DayFirst : DateOrder::MonthFirst), deadline);
    if (!found)
        throw InputError({.fault = Fault::NotADate});
    return found;
}

} // namespace jitflow::io
