#include "core/io/workbook/sheet_source.h"

#include "core/io/tables/cell_content.h"
#include "core/io/text/encoding.h"
#include "core/io/values/dates.h"
#include "core/io/workbook/xml_part.h"

#include <QByteArray>
#include <QByteArrayMatcher>
#include <QRegularExpression>

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace jitflow::io {
namespace {

/// From 1 for a reference such as AB12, or 0 if it has no letters.
int columnNumber(std::string_view reference) {
    int number = 0;
    for (const char letter : reference.substr(0, 3))
        number = letter >= 'A' && letter <= 'Z' ? 26 * number + letter - 'A' + 1 : number;
    return number;
}

class SheetParser {
public:
    SheetParser(const Workbook& workbook, std::string member)
        : workbook_(workbook), member_(std::move(member)), kept_(workbook.stringCount()) {}

    Table table;
    std::vector<Table::Merge> merges;

    XmlPart upTo(std::size_t mostCells) {
        return {[this](XmlName name, XmlAttributes attributes) { opened(name, attributes); },
                [this](XmlName name) { closed(name); }, [this](std::string_view piece) { add(piece); },
                [this, mostCells] { return !inRow_ && table.cellCount() >= mostCells; }};
    }

    /// A program that cannot calculate writes 0 for every result. One other result shows that they are real.
    void markPlaceholders() {
        for (const std::size_t index : zeroResults_)
            if (workbook_.uncalculated() && !anyResult_)
                table.setKind(index, Table::Kind::Formula);
    }

private:
    void opened(XmlName name, XmlAttributes attributes) {
        text_.opened(name);
        formula_ = formula_ || name == "f";
        hasValue_ = hasValue_ || name == "v";
        if (name == "row") {
            const std::int64_t stated = attributes.number("r");
            require(stated == 0 || stated > row_);
            row_ = std::max(stated, row_ + 1);
            column_ = -1;
            inRow_ = true;
        } else if (name == "c") {
            openCell(attributes);
        } else if (name == "col" && isTrue(attributes["hidden"])) {
            table.hiddenColumns.emplace_back(attributes.number("min") - 1, attributes.number("max") - 1);
        } else if (name == "mergeCell") {
            static const QRegularExpression oneColumn(R"(^([A-Z]{1,3})(\d{1,9}):\1(\d{1,9})$)");
            if (const QRegularExpressionMatch range = oneColumn.match(attributes.text("ref"));
                range.hasMatch())
                merges.push_back({columnNumber(attributes["ref"].substr(0, range.capturedLength(1))) - 1,
                                  range.captured(2).toInt(), range.captured(3).toInt()});
        }
    }

    void closed(XmlName name) {
        text_.closed(name);
        inRow_ = inRow_ && name != "row";
        if (name == "c" && std::exchange(inCell_, false))
            closeCell(text_.take());
    }

    void add(std::string_view piece) {
        if (inCell_)
            text_.add(piece);
    }

    void require(bool holds) const {
        if (!holds)
            throw InputError({.fault = Fault::DamagedWorkbook, .value = member_, .row = row_});
    }

    void openCell(XmlAttributes attributes) {
        const int stated = columnNumber(attributes["r"]);
        require(inRow_ && (stated == 0 || stated - 1 > column_) && column_ < 20'000);
        column_ = std::max(stated - 1, column_ + 1);
        type_ = attributes["t"];
        style_ = static_cast<std::size_t>(attributes.number("s"));
        formula_ = hasValue_ = false;
        inCell_ = true;
    }

    void put(std::string_view text, Table::Kind kind = Table::Kind::Text) {
        table.add(row_, column_, table.keep(text), kind);
    }

    void closeCell(const std::string& value) {
        const bool number = type_.empty() || XmlName{type_} == "n";
        if (formula_ && number && value == "0")
            zeroResults_.push_back(table.cellCount());
        else if (formula_ && !value.empty())
            anyResult_ = true;
        if (value.empty()) {
            // A formula whose result is the empty text has a value, but nothing in it.
            if (formula_ && (number || !hasValue_))
                put("=", Table::Kind::Formula);
        } else if (number) {
            putNumber(trimmed(value));
        } else if (XmlName{type_} == "s") {
            bool valid = false;
            const std::size_t index = QByteArray::fromStdString(value).toUInt(&valid);
            require(valid && index < kept_.size());
            if (kept_[index].length == 0)
                kept_[index] = table.keep(workbook_.string(index));
            table.add(row_, column_, kept_[index]);
        } else if (XmlName{type_} == "b") {
            put(isTrue(trimmed(value)) ? "TRUE" : "FALSE");
        } else if (XmlName{type_} == "d") {
            putIsoDate(trimmed(value));
        } else {
            put(trimmed(value));
        }
    }

    /// Lengths too are written so, as dates just after the workbook's epoch.
    void putIsoDate(std::string_view text) {
        const std::optional<Moment> moment = parseDate(text).moment(DateOrder::DayFirst, false);
        const NumberFormat format = workbook_.format(style_);
        const std::string shown =
            moment ? (format.temporal() ? format : NumberFormat{.calendar = true})
                         .textOf(static_cast<double>(*moment - *serialMoment(0, workbook_.from1904())) /
                                     momentsPerDay,
                                 workbook_.from1904())
                   : std::string();
        put(shown.empty() ? text : shown);
    }

    void putNumber(std::string_view text) {
        const NumberFormat format = workbook_.format(style_);
        if (!format.temporal() && isDigits(text)) {
            if (std::ssize(text) < format.digits)
                put(std::string(format.digits - text.size(), '0').append(text), Table::Kind::Number);
            else
                put(text, Table::Kind::Number);
            return;
        }
        bool valid = false;
        const double number = QByteArray(text.data(), std::ssize(text)).toDouble(&valid);
        if (!valid)
            put(text);
        else if (const std::string shown =
                     format.temporal() ? format.textOf(number, workbook_.from1904()) : "";
                 !shown.empty())
            put(shown);
        else
            // Beyond 15 digits there is only the noise of binary fractions.
            put(viewOf(QByteArray::number(number, 'g', 15)), Table::Kind::Number);
    }

    const Workbook& workbook_;
    std::string member_;
    /// The shared strings that the table has by now.
    std::vector<Table::Text> kept_;
    CellText text_;
    std::int64_t row_ = 0;
    int column_ = -1;
    std::string type_;
    std::size_t style_ = 0;
    /// The formulas whose result is 0, by their place among the table's cells.
    std::vector<std::size_t> zeroResults_;
    bool anyResult_ = false;
    bool formula_ = false;
    bool hasValue_ = false;
    bool inRow_ = false;
    bool inCell_ = false;
};

} // namespace

Table SheetSource::read(std::size_t mostCells, const ReadWatch& watch) const {
    SheetParser parser(workbook_, member_.toStdString());
    parser.upTo(mostCells).read(workbook_.archive(), member_, watch);
    parser.markPlaceholders();
    if (parser.merges.empty())
        return std::move(parser.table);
    // A header's merged cells are left as they are, so that it does not look like two.
    return parser.table.filledDown(parser.merges, [&](int row) { return valueCount(parser.table, row) > 0; });
}

std::optional<std::int64_t> SheetSource::rowBeyond(std::int64_t rows) const {
    // Counting the rows that end in a value needs no parser, and is many times faster.
    static const QByteArrayMatcher rowEnd(QByteArray("></c></row>"));
    std::int64_t count = 0;
    std::int64_t unpacked = 0;
    QByteArray text;
    workbook_.archive().unpack(
        member_, [&, size = workbook_.archive().size(member_)](const QByteArray& piece) {
            // An end may lie across two pieces.
            text = text.right(rowEnd.pattern().size() - 1) + piece;
            for (qsizetype at = rowEnd.indexIn(text); at >= 0; at = rowEnd.indexIn(text, at + 1))
                ++count;
            // The first megabyte mostly shows that the sheet is far too short.
            unpacked += piece.size();
            return count <= rows && (unpacked < 1 << 20 || 2 * count * size > rows * unpacked);
        });
    return count > rows ? std::optional(rows + 1) : std::nullopt;
}

std::optional<Table> SheetSource::lastRows(int rows) const {
    constexpr qsizetype mostBytes = 1 << 22;
    QByteArray head;
    QByteArray tail;
    workbook_.archive().unpack(member_, [&](const QByteArray& piece) {
        if (head.isEmpty())
            head = piece;
        if ((tail += piece).size() > 2 * mostBytes)
            tail = tail.right(mostBytes);
        return true;
    });
    qsizetype start = tail.size() - 1;
    while (rows-- > 0 && start > 0)
        start = tail.lastIndexOf("<row", start - 1);
    if (start <= 0 || !head.contains("<row"))
        return std::nullopt;
    SheetParser parser(workbook_, member_.toStdString());
    parser.upTo(mostBytes).read(
        [&](const XmlPart::Taker& take) { take(head.left(head.indexOf("<row")) + tail.mid(start)); },
        member_);
    return std::move(parser.table);
}

} // namespace jitflow::io
