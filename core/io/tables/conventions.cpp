#include "core/io/tables/conventions.h"

#include "core/io/reading/raw_plan.h"
#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_roles.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_shape.h"
#include "core/io/tables/unit_survey.h"
#include "core/io/values/durations.h"
#include "core/model/rules.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>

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
        : table_(table), options_(options), found_(found), units_(table, options, found) {}

    Conventions run(const ReadWatch& watch) {
        for (std::size_t index = 0; index < found_.body.size(); ++index) {
            watch.tick(static_cast<std::int64_t>(index), shareOf(index, found_.body.size()));
            const int row = found_.body[index];
            table_.forEachCell(row, [&](int column, Table::Cell cell) {
                if (!knownPlain_[column] || !isDigits(cell.text))
                    look(row, column, cell);
            });
        }
        settleMark();
        settleDates();
        settleTimesOfDay();
        units_.settle(conventions_);
        return conventions_;
    }

private:
    void look(int row, int column, Table::Cell cell) {
        const ColumnRole role = found_.columns[column].role;
        const bool date = holdsDates(role);
        if (!date && !holdsLengths(role) && role != ColumnRole::Cost && role != ColumnRole::Rank &&
            role != ColumnRole::Quantity)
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
        units_.lookAtNumber(row, column);
        if (date)
            lookAtBareDate(cell.text);
        else if (!found_.columns[column].unitColumn)
            knownPlain_[column] = 1;
    }

    template <typename Valid>
    void voteOnMark(const Valid& valid) {
        if (const auto mark = onlyOne<DecimalMark>({valid(DecimalMark::Point), valid(DecimalMark::Comma)}))
            marks_[static_cast<std::size_t>(*mark)] = true;
    }

    void lookAtLength(std::string_view text, int column) {
        const bool ofDate = holdsDates(found_.columns[column].role);
        if (ofDate && timeOfDay(text))
            clock_ = text;
        else if (ofDate)
            allClocks_ = false;
        voteOnMark([&](DecimalMark mark) { return parseDuration(text, mark).has_value(); });
        units_.lookAtLength(column, text);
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

    /// Its numbers are then lengths, whatever they look like.
    bool dueHasUnit() const {
        const std::optional<int> due = columnWith(found_.columns, ColumnRole::Due);
        return due && found_.columns[*due].unit;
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

        if (options_.serials) {
            conventions_.serials = *options_.serials;
        } else if (allSerials_ && !serial_.empty() && !dueHasUnit()) {
            const bool taken = dates_ > 0 || units_.namesUnit();
            conventions_.serials = taken ? Serials::From1900 : Serials::None;
            found_.note({taken ? Notice::Kind::AsSerials : Notice::Kind::LikeSerials, std::string(serial_)});
        }
        conventions_.dated = dates_ > 0 || (conventions_.serials != Serials::None && !serial_.empty());
        if (!conventions_.dated && !options_.serials && !bare_.empty() && allLikeDates_ &&
            units_.namesUnit() && !dueHasUnit())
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
        if (conventions_.dated || clock_.empty() || !allClocks_ || dueHasUnit())
            return;
        conventions_.dated = conventions_.timesOfDay = conventions_.start.has_value();
        found_.note({conventions_.dated ? Notice::Kind::TimesOfDay : Notice::Kind::LikeTimesOfDay,
                     std::string(clock_)});
    }

    const Table& table_;
    const ImportOptions& options_;
    LoadedInstance& found_;
    Conventions conventions_;
    UnitSurvey units_;
    /// By column: whether more whole numbers in it would tell nothing new.
    std::vector<char> knownPlain_ = std::vector<char>(found_.columns.size());
    std::array<bool, 2> marks_{};
    std::array<bool, 2> orders_{};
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
