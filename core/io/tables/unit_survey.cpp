#include "core/io/tables/unit_survey.h"

#include "core/io/tables/column_roles.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/helper_columns.h"
#include "core/io/tables/table_shape.h"
#include "core/io/values/durations.h"

#include <algorithm>

namespace jitflow::io {

void UnitSurvey::lookAtLength(int column, std::string_view text) {
    const bool ofDate = holdsDates(found_.columns[column].role);
    if (std::count(text.begin(), text.end(), ':') == 1)
        shortClocks_[column] = text;
    const Duration duration = parseDuration(text, DecimalMark::Point)
                                  .value_or(parseDuration(text, DecimalMark::Comma).value_or(Duration()));
    (ofDate ? dateUnits_ : cellUnits_).insert(duration.unit);
    // 1:30 and 1h30 speak of hours as much as of minutes.
    if (text.find(':') != std::string_view::npos ||
        (duration.unit != TimeUnit::Hour && text.find_first_of("hH") != std::string_view::npos))
        (ofDate ? dateUnits_ : cellUnits_).insert(TimeUnit::Hour);
}

void UnitSurvey::lookAtNumber(int row, int column) {
    if (const std::optional<TimeUnit> unit = unitInRow(table_, row, found_.columns[column]))
        cellUnits_.insert(*unit);
    else if (!firstBare_[column])
        firstBare_[column] = row;
}

bool UnitSurvey::namesUnit() const {
    return options_.unit || !cellUnits_.empty() ||
           std::any_of(found_.columns.begin(), found_.columns.end(),
                       [](const Column& column) { return column.unit && holdsLengths(column.role); });
}

void UnitSurvey::settle(Conventions& conventions) {
    std::set<TimeUnit> headerUnits;
    for (const Column& column : found_.columns)
        if (column.unit && holdsLengths(column.role))
            headerUnits.insert(*column.unit);
    std::set<TimeUnit> named = headerUnits;
    named.insert(cellUnits_.begin(), cellUnits_.end());
    for (const Column& column : found_.columns)
        if (column.unit && holdsDates(column.role) && !conventions.dated)
            dateUnits_.insert(*column.unit);
    if (!conventions.dated)
        named.insert(dateUnits_.begin(), dateUnits_.end());

    const std::optional<TimeUnit> stated =
        options_.unit ? options_.unit : unitLabel(labelledValue(table_, found_.body, isUnitLabel));
    const std::optional<TimeUnit> common = named.size() == 1 ? std::optional(*named.begin()) : std::nullopt;
    conventions.convertsUnits = conventions.dated || named.size() > 1 || !cellUnits_.empty() ||
                                !dateUnits_.empty() || (stated && common && stated != common);
    conventions.unit = stated ? stated : common;
    if (!conventions.unit && !conventions.dated && dateUnits_.size() == 1)
        conventions.unit = *dateUnits_.begin();
    if (!conventions.unit && !named.empty())
        conventions.unit =
            headerUnits.size() == 1 ? *headerUnits.begin() : std::max(*named.begin(), TimeUnit::Minute);

    settleColumns(conventions, stated, common);
}

void UnitSurvey::settleColumns(Conventions& conventions, std::optional<TimeUnit> stated,
                               std::optional<TimeUnit> common) const {
    const bool anyUnit = namesUnit() || !dateUnits_.empty() || conventions.dated;
    for (int number = 0; number < std::ssize(found_.columns); ++number) {
        const Column& column = found_.columns[number];
        // Beside "90 min", a bare 2 may well be hours.
        const bool doubtful = holdsLengths(column.role) && !cellUnits_.empty();
        const std::optional<TimeUnit> inherited = doubtful ? std::nullopt : common;
        conventions.units.push_back(column.unit ? column.unit : (stated ? stated : inherited));
        conventions.minutesFirst.push_back(
            column.unit == TimeUnit::Second ||
            (options_.unit == TimeUnit::Second && column.unit <= TimeUnit::Minute));
        if (column.unit == TimeUnit::Minute && !options_.unit && !shortClocks_[number].empty())
            found_.note({Notice::Kind::HoursAndMinutes, std::string(shortClocks_[number])});

        const bool needed = firstBare_[number] &&
                            (holdsLengths(column.role) || (holdsDates(column.role) && !conventions.dated));
        // Weeks beside weeks are plain numbers, but weeks beside days would be misread.
        if (needed && anyUnit && !column.unit && meaningOf(column.header).foreignUnit)
            refuse(Fault::ForeignUnit, number);
        if (needed && conventions.convertsUnits && !conventions.units.back())
            refuse(Fault::UnitNeeded, number);
    }
}

void UnitSurvey::refuse(Fault fault, int column) const {
    InputProblem problem = table_.problemAt(fault, *firstBare_[column], column);
    problem.header = found_.columns[column].header;
    throw InputError(problem);
}

} // namespace jitflow::io
