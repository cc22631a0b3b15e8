#include "core/io/tables/body_rows.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_roles.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/order_columns.h"
#include "core/io/values/durations.h"

#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {
namespace {

class BodyFinder {
public:
    BodyFinder(const Table& table, const TableShape& shape, LoadedInstance& found)
        : table_(table), shape_(shape), found_(found), job_(columnWith(found.columns, ColumnRole::Job)),
          due_(columnWith(found.columns, ColumnRole::Due)),
          byOperation_(columnWith(found.columns, ColumnRole::Station).has_value()) {
        for (int column = 0; column < std::ssize(found.columns); ++column)
            if (holdsLengths(found.columns[column].role))
                lengths_.push_back(column);
        // A table of orders has quantities in place of times, or neither.
        if (const std::optional<int> quantity = columnWith(found.columns, ColumnRole::Quantity);
            quantity && lengths_.empty())
            lengths_.push_back(*quantity);
        while (due_ && undatedFrom_ > shape.firstBodyRow && !contentOfRow(undatedFrom_ - 1).hasDue)
            --undatedFrom_;
    }

    void run(const ReadWatch& watch) {
        for (int row = shape_.firstBodyRow; row < table_.rowCount(); ++row) {
            watch.tick(row, shareOf(row, table_.rowCount()));
            const RowContent content = contentOfRow(row);
            if (startsAnotherTable(row, content)) {
                leaveOut(Notice::Kind::RowLeftOut, row, table_.rowCount() - row);
                return;
            }
            if (isSideRemark(row, content) || repeatsHeader(row)) {
                leaveOut(Notice::Kind::RowLeftOut, row);
            } else if (state_ && isClosedState(table_.cell(row, *state_).text)) {
                leaveOut(Notice::Kind::ClosedOrder, row);
            } else if (isTotal(row, content)) {
                leaveOut(Notice::Kind::RowOfTotals, row);
                lastTotal_ = row;
                sinceSubtotal_ = found_.body.size();
            } else {
                found_.body.push_back(row);
            }
        }
    }

private:
    /// Adding up for every row of a large table would take quadratic time.
    static constexpr int mostWholeSums = 8;

    /// Of the columns of dates and lengths.
    struct RowContent {
        int values = 0;
        int words = 0;
        bool hasLength = false;
        bool hasDue = false;
    };

    RowContent contentOfRow(int row) const {
        RowContent content;
        table_.forEachCell(row, [&](int column, Table::Cell cell) {
            const ColumnRole role = found_.columns[column].role;
            const bool ofWork = holdsLengths(role) || (!lengths_.empty() && column == lengths_.front());
            if (!holdsDates(role) && !ofWork)
                return;
            // A mistyped value must be reported, not taken for a remark.
            const bool value =
                !cell.text.empty() &&
                ((cell.text.front() >= '0' && cell.text.front() <= '9') || isValue(contentOf(cell)));
            content.values += value ? 1 : 0;
            content.words += !value && !standsForNothing(cell.text) ? 1 : 0;
            content.hasLength = content.hasLength || (value && ofWork);
            content.hasDue = content.hasDue || (value && role == ColumnRole::Due);
        });
        if (lengths_.empty() && job_ && table_.filled(row) > 1 && !table_.cell(row, *job_).text.empty() &&
            !table_.firstCell(row).text.ends_with(':'))
            content = {std::max(1, content.values), content.words, true, content.hasDue};
        return content;
    }

    /// Blank rows between all the rows mean nothing.
    bool standsApart(int row) const {
        return !found_.body.empty() && (found_.body.back() < row - 1 || table_.followsGap(row)) &&
               !(found_.body.size() > 1 && table_.followsGap(found_.body.back()));
    }

    bool repeatsHeader(int row) const {
        const int last = lengths_.empty() ? due_.value_or(0) : lengths_.back();
        return shape_.headerRow && table_.firstCell(row).text == table_.firstCell(*shape_.headerRow).text &&
               table_.cell(row, last).text == table_.cell(*shape_.headerRow, last).text;
    }

    bool startsAnotherTable(int row, const RowContent& content) const {
        return content.values == 0 && content.words > 1 && standsApart(row) && !repeatsHeader(row) &&
               table_.filled(row) != table_.filled(found_.body.back());
    }

    bool isSideRemark(int row, const RowContent& content) const {
        if (content.values == 0)
            return content.words <= 1 || table_.filled(row) < std::ssize(lengths_);
        const std::string_view label = table_.firstCell(row).text;
        if (table_.filled(row) > 2 || (content.hasDue && content.hasLength) ||
            (byOperation_ && content.hasLength))
            return false;
        return label.ends_with(':') || label.starts_with('#') ||
               (standsApart(row) && (due_ || !content.hasLength)) ||
               (due_ && !content.hasDue && !content.hasLength);
    }

    /// In whatever unit, and only to compare sums.
    static double roughValue(std::string_view text) {
        for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma}) {
            if (const ParsedDecimal number = parseNumber(text, mark); number.valid())
                return finestScale.toReal(number.millionths);
            if (const std::optional<Duration> duration = parseDuration(text, mark))
                return finestScale.toReal(duration->microseconds);
        }
        return 0;
    }

    /// Whether its times are the sums of the body's from `first` on; or if it says so, their means or
    /// extremes.
    bool addsUp(int row, std::size_t first, bool labelled) const {
        if (lengths_.empty() || (!labelled && !holdsLengths(found_.columns[lengths_.front()].role)))
            return false;
        const auto count = static_cast<double>(found_.body.size() - first);
        std::array<bool, 4> holds{count > 0, count > (labelled ? 1 : 2), labelled && count > 1,
                                  labelled && count > 1};
        for (const int column : lengths_) {
            double sum = 0;
            double least = std::numeric_limits<double>::infinity();
            double most = 0;
            for (std::size_t index = first; index < found_.body.size(); ++index) {
                const double value = roughValue(table_.cell(found_.body[index], column).text);
                sum += value;
                least = std::min(least, value);
                most = std::max(most, value);
            }
            const double stated = roughValue(table_.cell(row, column).text);
            holds = {holds[0] && std::abs(sum - stated) <= 0.005 * count,
                     holds[1] && std::abs(sum / count - stated) <= 0.05 && (labelled || least < most),
                     holds[2] && stated == least, holds[3] && stated == most};
        }
        return std::count(holds.begin(), holds.end(), true) > 0;
    }

    /// A row without a due date may be a job, or sum the jobs up under any name. Tables that JitFlow wrote,
    /// which have a column "earliest", hold only jobs.
    bool isUndatedSummary(int row, std::string_view label) {
        if (byOperation_ || std::count(shape_.headers.begin(), shape_.headers.end(), "earliest") > 0)
            return false;
        return isCapacityLabel(label) ||
               (row >= undatedFrom_ &&
                (lastTotal_ >= undatedFrom_ ||
                 (found_.body.size() > 1 && ++wholeSums_ <= mostWholeSums && addsUp(row, 0, false))));
    }

    bool isTotal(int row, const RowContent& content) {
        const std::string_view name = job_ ? table_.cell(row, *job_).text : std::string_view();
        const bool labelled =
            isTotalLabel(name.empty() ? table_.firstCell(row).text : name) && !name.starts_with('\'');
        const bool nameless = job_ && name.empty() && row + 1 == table_.rowCount() && found_.body.size() > 1;
        if (!labelled && !nameless)
            return due_ && !content.hasDue && isUndatedSummary(row, name);
        const bool sums = addsUp(row, sinceSubtotal_, labelled) ||
                          (++wholeSums_ <= mostWholeSums && addsUp(row, 0, labelled));
        if (sums || (labelled && due_ && !content.hasDue))
            return true;
        sinceSubtotal_ = found_.body.size();
        if (labelled)
            leaveOut(Notice::Kind::TotalAsJob, row);
        return false;
    }

    void leaveOut(Notice::Kind why, int row, int count = 1) {
        found_.note({why, std::string(table_.firstCell(row).text), table_.number(row), 0, count});
    }

    const Table& table_;
    const TableShape& shape_;
    LoadedInstance& found_;
    std::optional<int> job_;
    std::optional<int> due_;
    bool byOperation_;
    std::optional<int> state_ = stateColumn(found_.columns);
    std::vector<int> lengths_;
    std::size_t sinceSubtotal_ = 0;
    int wholeSums_ = 0;
    /// No row from here on has a due date.
    int undatedFrom_ = table_.rowCount();
    int lastTotal_ = -1;
};

} // namespace

void findBodyRows(const Table& table, const TableShape& shape, LoadedInstance& found,
                  const ReadWatch& watch) {
    BodyFinder(table, shape, found).run(watch);
}

} // namespace jitflow::io
