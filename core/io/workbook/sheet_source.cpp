#include "core/io/workbook/sheet_source.h"

#include "core/io/tables/cell_content.h"
#include "core/io/text/encoding.h"
#include "core/io/values/dates.h"
#include "core/io/workbook/xml_part.h"

#include <QByteArray>
#include <QByteArrayMatcher>
#include <QRegularExpression>
#include <QStringView>
#include <QXmlStreamAttributes>

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace jitflow::io {
namespace {

/// From 1 for a reference such as AB12, or 0 if it has no letters.
int columnNumber(QStringView reference) {
    int number = 0;
    for (const QChar letter : reference.left(3))
        number = letter >= u'A' && letter <= u'Z' ? 26 * number + letter.unicode() - u'A' + 1 : number;
    return number;
}

class SheetParser {
public:
    SheetParser(const Workbook& workbook, std::string member)
        : workbook_(workbook), member_(std::move(member)), kept_(workbook.stringCount()) {}

    Table table;
    std::vector<Table::Merge> merges;

    XmlPart upTo(std::size_t mostCells) {
        return {
            [this](QStringView name, const QXmlStreamAttributes& attributes) { opened(name, attributes); },
            [this](QStringView name) { closed(name); }, [this](QStringView piece) { add(piece); },
            [this, mostCells] { return !inRow_ && table.cellCount() >= mostCells; }};
    }

private:
    void opened(QStringView name, const QXmlStreamAttributes& attributes) {
        text_.opened(name);
        formula_ = formula_ || name == u"f";
        if (name == u"row") {
            const std::int64_t stated = attributes.value(QLatin1String("r")).toInt();
            require(stated == 0 || stated > row_);
            row_ = std::max(stated, row_ + 1);
            column_ = -1;
            inRow_ = true;
        } else if (name == u"c") {
            openCell(attributes);
        } else if (name == u"mergeCell") {
            static const QRegularExpression oneColumn(R"(^([A-Z]{1,3})(\d{1,9}):\1(\d{1,9})$)");
            if (const QRegularExpressionMatch range =
                    oneColumn.match(attributes.value(QLatin1String("ref")).toString());
                range.hasMatch())
                merges.push_back({columnNumber(range.captured(1)) - 1, range.captured(2).toInt(),
                                  range.captured(3).toInt()});
        }
    }

    void closed(QStringView name) {
        text_.closed(name);
        inRow_ = inRow_ && name != u"row";
        if (name == u"c" && std::exchange(inCell_, false))
            closeCell(text_.take());
    }

    void add(QStringView piece) {
        if (inCell_)
            text_.add(piece);
    }

    void require(bool holds) const {
        if (!holds)
            throw InputError({.fault = Fault::DamagedWorkbook, .value = member_, .row = row_});
    }

    void openCell(const QXmlStreamAttributes& attributes) {
        const int stated = columnNumber(attributes.value(QLatin1String("r")));
        require(inRow_ && (stated == 0 || stated - 1 > column_) && column_ < 20'000);
        column_ = std::max(stated - 1, column_ + 1);
        type_ = attributes.value(QLatin1String("t")).toString();
        style_ = attributes.value(QLatin1String("s")).toUInt();
        formula_ = false;
        inCell_ = true;
    }

    void put(std::string_view text, Table::Kind kind = Table::Kind::Text) {
        table.add(row_, column_, table.keep(text), kind);
    }

    void closeCell(const std::string& value) {
        const bool number = type_.isEmpty() || type_ == u"n";
        if (value.empty()) {
            if (formula_ && number)
                put("=", Table::Kind::Formula);
        } else if (number) {
            putNumber(trimmed(value));
        } else if (type_ == u"s") {
            bool valid = false;
            const std::size_t index = QByteArray::fromStdString(value).toUInt(&valid);
            require(valid && index < kept_.size());
            if (kept_[index].length == 0)
                kept_[index] = table.keep(workbook_.string(index));
            table.add(row_, column_, kept_[index]);
        } else if (type_ == u"b") {
            put(value == "0" ? "FALSE" : "TRUE");
        } else {
            put(type_ == u"d" && value.find("T00:00:00") == 10 ? std::string_view(value).substr(0, 10)
                                                               : trimmed(value));
        }
    }

    void putNumber(std::string_view text) {
        const Workbook::Shown shown = workbook_.shown(style_);
        if (shown == Workbook::Shown::Number && isDigits(text)) {
            put(text, Table::Kind::Number);
            return;
        }
        bool valid = false;
        const double number = QByteArray(text.data(), std::ssize(text)).toDouble(&valid);
        const std::optional<Moment> moment = shown != Workbook::Shown::Number && valid
                                                 ? serialMoment(number, workbook_.from1904())
                                                 : std::nullopt;
        // A length may be shown with a day, and a date with its time alone.
        constexpr double longestLength = 1000;
        if (!moment) {
            // Beyond 15 digits there is only the noise of binary fractions.
            put(valid ? viewOf(QByteArray::number(number, 'g', 15)) : text,
                valid ? Table::Kind::Number : Table::Kind::Text);
        } else if (number < longestLength &&
                   (shown == Workbook::Shown::Clock || number != std::floor(number))) {
            const long long seconds = std::llround(number * secondsIn(TimeUnit::Day));
            put(viewOf(
                QString::asprintf("%lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60)
                    .toLatin1()));
        } else {
            put(isoMoment(*moment).substr(0, *moment % momentsPerDay == 0 ? 10 : std::string::npos));
        }
    }

    const Workbook& workbook_;
    std::string member_;
    /// The shared strings that the table has by now.
    std::vector<Table::Text> kept_;
    CellText text_;
    std::int64_t row_ = 0;
    int column_ = -1;
    QString type_;
    std::size_t style_ = 0;
    bool formula_ = false;
    bool inRow_ = false;
    bool inCell_ = false;
};

} // namespace

Table SheetSource::read(std::size_t mostCells, const ReadWatch& watch) const {
    SheetParser parser(workbook_, member_.toStdString());
    parser.upTo(mostCells).read(workbook_.archive(), member_, watch);
    if (parser.merges.empty())
        return std::move(parser.table);
    // A header's merged cells are left as they are, so that it does not look like two.
    return parser.table.filledDown(parser.merges, [&](int row) { return valueCount(parser.table, row) > 0; });
}

std::optional<std::int64_t> SheetSource::rowBeyond(std::int64_t rows) const {
    // Counting the rows that end in a value needs no parser, and is many times faster.
    static const QByteArrayMatcher rowEnd(QByteArray("></c></row>"));
    std::int64_t count = 0;
    QByteArray text;
    workbook_.archive().unpack(member_, [&](const QByteArray& piece) {
        // An end may lie across two pieces.
        text = text.right(rowEnd.pattern().size() - 1) + piece;
        for (qsizetype at = rowEnd.indexIn(text); at >= 0; at = rowEnd.indexIn(text, at + 1))
            ++count;
        return count <= rows;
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
