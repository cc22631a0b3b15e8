#include "core/io/tables/conventions.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_roles.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_shape.h"
#include "core/io/values/durations.h"
#include "core/model/rules.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>

#include "core/io/formats/raw_plan.h"
#include "core/io/tables/helper_columns.h"

namespace jitflow::io {
namespace {

/// The one of two ways that was seen, if just one was.
template <typename Enum>
std::optional<Enum> onlyOne(const std::array<bool, 2>& seen) {
    return seen[0] == seen[1] ? std::nullopt : std::optional(static_cast<Enum>(seen[0] ? 0 : 1));
}

class Survey {
public:
    Survey(const Table& table, const ImportOptions& options, LoadedInstance& found)
        : table_(table), options_(options), found_(found), firstBare_(found.columns.size()),
          shortClocks_(found.columns.size()) {}

    Conventions run(const ReadWatch& watch) {
        for (std::size_t index = 0; index < found_.body.size(); ++index) {
            watch.tick(static_cast<std::int64_t>(index), shareOf(index, found_.body.size()));
            const int row = found_.body[index];
            table_.forEachCell(row, [&](int column, Table::Cell cell) { look(row, column, cell); });
        }
        settleMark();
        settleDates();
        settleTimesOfDay();
        settleUnits();
        refuseForeignUnits();
        settleShortClocks();
        return conventions_;
    }

private:
    void look(int row, int column, Table::Cell cell) {
        const ColumnRole role = found_.columns[column].role;
        const bool date = holdsDates(role);
        if (!date && !holdsLengths(role) && role != ColumnRole::Cost && role != ColumnRole::Rank)
            return;
        if (role == ColumnRole::Cost)
            cell.text = withoutCurrency(cell.text);
        const Content content = contentOf(cell);
        if (content == Content::Date && date)
            lookAtDate(row, column, cell.text);
        if (content == Content::Length)
            lookAtLength(cell.text, column);
        if (content != Content::Number || cell.text == "0")
            return;
        if (cell.kind == Table::Kind::Text && !isDigits(cell.text))
            voteOnMark([&](DecimalMark mark) { return parseNumber(cell.text, mark).valid(); });
        if (const std::optional<TimeUnit> unit = unitInRow(table_, row, found_.columns[column]))
            cellUnits_.insert(*unit);
        else if (!firstBare_[column])
            firstBare_[column] = row;
        if (date)
            lookAtBareDate(cell.text);
    }

    template <typename Valid>
    void voteOnMark(const Valid& valid) {
        if (const auto mark = onlyOne<DecimalMark>({valid(DecimalMark::Point), valid(DecimalMark::Comma)}))
            marks_[static_cast<std::size_t>(*mark)] = true;
    }

    void lookAtLength(std::string_view text, int column) {
        const bool ofDate = holdsDates(found_.columns[column].role);
        if (std::count(text.begin(), text.end(), ':') == 1)
            shortClocks_[column] = text;
        if (ofDate && timeOfDay(text))
            clock_ = text;
        else if (ofDate)
            allClocks_ = false;
        voteOnMark([&](DecimalMark mark) { return parseDuration(text, mark).has_value(); });
        const Duration duration = parseDuration(text, DecimalMark::Point)
                                      .value_or(parseDuration(text, DecimalMark::Comma).value_or(Duration()));
        (ofDate ? dateUnits_ : cellUnits_).insert(duration.unit);
        // 1:30 and 1h30 speak of hours as much as of minutes.
        if (text.find(':') != std::string_view::npos ||
            (duration.unit != TimeUnit::Hour && text.find_first_of("hH") != std::string_view::npos))
            (ofDate ? dateUnits_ : cellUnits_).insert(TimeUnit::Hour);
    }

    void lookAtDate(int row, int column, std::string_view text) {
        const ParsedDate date = parseDate(text, someLeapYear);
        ++dates_;
        if (const auto order = onlyOne<DateOrder>({date.days[0].has_value(), date.days[1].has_value()})) {
            const auto index = static_cast<std::size_t>(*order);
            if (!orders_[index] && orders_[1 - index] && !options_.dateOrder)
                found_.collect(table_.problemAt(Fault::MixedDateOrders, row, column));
            orders_[index] = true;
        }
        ambiguous_ = ambiguous_ || date.ambiguous();
        allDotted_ = allDotted_ && (date.dotted || !date.ambiguous());
        if (date.zoned)
            found_.note({Notice::Kind::Zones, std::string(text)});
        if (found_.columns[column].role == ColumnRole::Due)
            ++(date.timeOfDay == 0 && text.find("00:00:00") != std::string_view::npos ? midnights_
                                                                                      : otherDues_);
    }

    void lookAtBareDate(std::string_view text) {
        allClocks_ = false;
        // 270112, 202701121400 and 12.01 are no spellings that could be read with confidence.
        allLikeDates_ =
            allLikeDates_ &&
            ((isDigits(text) && text.size() >= 6) ||
             (text.size() == 5 && text[2] == '.' && text.substr(3) >= "01" && text.substr(3) <= "12"));
        bare_ = text;
        if (!allSerials_)
            return;
        const std::int64_t whole =
            parseDecimal(text.substr(0, text.find_first_of(".,"))).millionths / finestScale.factor();
        // From 2009 to 2064.
        allSerials_ = (whole >= 40'000 && whole <= 60'000) || compactDate(text);
        serial_ = text;
    }

    void settleMark() {
        conventions_.mark = options_.decimalMark ? options_.decimalMark : onlyOne<DecimalMark>(marks_);
        if (!options_.decimalMark && conventions_.mark == DecimalMark::Comma)
            found_.note({Notice::Kind::DecimalComma});
    }

    bool namesUnit() const {
        return options_.unit || !cellUnits_.empty() ||
               std::any_of(found_.columns.begin(), found_.columns.end(),
                           [](const Column& column) { return column.unit && holdsLengths(column.role); });
    }

    void settleDates() {
        conventions_.order = options_.dateOrder ? options_.dateOrder : onlyOne<DateOrder>(orders_);
        if (!conventions_.order && allDotted_)
            conventions_.order = DateOrder::DayFirst;
        if (ambiguous_ && conventions_.order && !options_.dateOrder)
            found_.note({conventions_.order == DateOrder::DayFirst ? Notice::Kind::DayFirst
                                                                   : Notice::Kind::MonthFirst});
        conventions_.midnightIsNoTime = midnights_ > 1 && otherDues_ == 0;
        if (conventions_.midnightIsNoTime)
            found_.note({Notice::Kind::AllMidnight});

        const std::optional<int> due = columnWith(found_.columns, ColumnRole::Due);
        if (options_.serials) {
            conventions_.serials = *options_.serials;
        } else if (allSerials_ && !serial_.empty() && !(due && found_.columns[*due].unit)) {
            const bool taken = dates_ > 0 || namesUnit();
            conventions_.serials = taken ? Serials::From1900 : Serials::None;
            found_.note({taken ? Notice::Kind::AsSerials : Notice::Kind::LikeSerials, std::string(serial_)});
        }
        conventions_.dated = dates_ > 0 || (conventions_.serials != Serials::None && !serial_.empty());
        if (!conventions_.dated && !options_.serials && !bare_.empty() && allLikeDates_ && namesUnit() &&
            !(due && found_.columns[*due].unit))
            found_.note({Notice::Kind::LikeDates, std::string(bare_)});
        conventions_.start = statedStart();
    }

    std::optional<Moment> statedStart() const {
        if (!options_.start.empty())
            return optionMoment(options_.start, options_, false);
        const ParsedDate stated = parseDate(labelledValue(table_, found_.body, isStartLabel));
        return stated.ambiguous() && !conventions_.order
                   ? std::nullopt
                   : stated.moment(conventions_.order.value_or(DateOrder::DayFirst), false);
    }

    void settleTimesOfDay() {
        const std::optional<int> due = columnWith(found_.columns, ColumnRole::Due);
        if (conventions_.dated || clock_.empty() || !allClocks_ || (due && found_.columns[*due].unit))
            return;
        conventions_.dated = conventions_.timesOfDay = conventions_.start.has_value();
        found_.note({conventions_.dated ? Notice::Kind::TimesOfDay : Notice::Kind::LikeTimesOfDay,
                     std::string(clock_)});
    }

    /// Weeks beside weeks are plain numbers, but weeks beside days would be misread.
    void refuseForeignUnits() const {
        const bool others = namesUnit() || !dateUnits_.empty() || conventions_.dated;
        for (int number = 0; others && number < std::ssize(found_.columns); ++number) {
            const Column& column = found_.columns[number];
            if (!firstBare_[number] ||
                !(holdsLengths(column.role) || (holdsDates(column.role) && !conventions_.dated)) ||
                !meaningOf(column.header).foreignUnit)
                continue;
            InputProblem problem = table_.problemAt(Fault::ForeignUnit, *firstBare_[number], number);
            problem.header = column.header;
            throw InputError(problem);
        }
    }

    void settleShortClocks() {
        for (std::size_t number = 0; number < found_.columns.size(); ++number) {
            const std::optional<TimeUnit> unit = found_.columns[number].unit;
            conventions_.minutesFirst.push_back(
                unit == TimeUnit::Second || (options_.unit == TimeUnit::Second && unit <= TimeUnit::Minute));
            if (unit == TimeUnit::Minute && !options_.unit && !shortClocks_[number].empty())
                found_.note({Notice::Kind::HoursAndMinutes, std::string(shortClocks_[number])});
        }
    }

    void settleUnits() {
        std::set<TimeUnit> headerUnits;
        for (const Column& column : found_.columns)
            if (column.unit && holdsLengths(column.role))
                headerUnits.insert(*column.unit);
        std::set<TimeUnit> named = headerUnits;
        named.insert(cellUnits_.begin(), cellUnits_.end());
        for (const Column& column : found_.columns)
            if (column.unit && holdsDates(column.role) && !conventions_.dated)
                dateUnits_.insert(*column.unit);
        if (!conventions_.dated)
            named.insert(dateUnits_.begin(), dateUnits_.end());

        const std::optional<TimeUnit> stated =
            options_.unit ? options_.unit : unitLabel(labelledValue(table_, found_.body, isUnitLabel));
        const std::optional<TimeUnit> common =
            named.size() == 1 ? std::optional(*named.begin()) : std::nullopt;
        conventions_.convertsUnits = conventions_.dated || named.size() > 1 || !cellUnits_.empty() ||
                                     !dateUnits_.empty() || (stated && common && stated != common);
        conventions_.unit = stated ? stated : common;
        if (!conventions_.unit && !conventions_.dated && dateUnits_.size() == 1)
            conventions_.unit = *dateUnits_.begin();
        if (!conventions_.unit && !named.empty())
            conventions_.unit =
                headerUnits.size() == 1 ? *headerUnits.begin() : std::max(*named.begin(), TimeUnit::Minute);

        for (int number = 0; number < std::ssize(found_.columns); ++number) {
            const Column& column = found_.columns[number];
            // Beside "90 min", a bare 2 may well be hours.
            const bool doubtful = holdsLengths(column.role) && !cellUnits_.empty();
            const std::optional<TimeUnit> inherited = doubtful ? std::nullopt : common;
            conventions_.units.push_back(column.unit ? column.unit : (stated ? stated : inherited));
            const bool needed = holdsLengths(column.role) || (holdsDates(column.role) && !conventions_.dated);
            if (conventions_.convertsUnits && needed && firstBare_[number] && !conventions_.units.back()) {
                InputProblem problem = table_.problemAt(Fault::UnitNeeded, *firstBare_[number], number);
                problem.header = column.header;
                throw InputError(problem);
            }
        }
    }

    const Table& table_;
    const ImportOptions& options_;
    LoadedInstance& found_;
    Conventions conventions_;
    /// By column, the first row with a number other than 0.
    std::vector<std::optional<int>> firstBare_;
    /// By column, a value such as 3:30.
    std::vector<std::string_view> shortClocks_;
    std::array<bool, 2> marks_{};
    std::array<bool, 2> orders_{};
    std::set<TimeUnit> cellUnits_;
    std::set<TimeUnit> dateUnits_;
    std::string_view serial_;
    /// Samples from the columns of dates.
    std::string_view bare_;
    std::string_view clock_;
    int dates_ = 0;
    int midnights_ = 0;
    int otherDues_ = 0;
    bool ambiguous_ = false;
    bool allDotted_ = true;
    bool allSerials_ = true;
    bool allLikeDates_ = true;
    bool allClocks_ = true;
};

} // namespace

Conventions surveyTable(const Table& table, const ImportOptions& options, LoadedInstance& found,
                        const ReadWatch& watch) {
    return Survey(table, options, found).run(watch);
}

} // namespace jitflow::io
