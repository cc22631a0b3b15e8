#include "core/io/tables/cell_content.h"

#include "core/io/text/encoding.h"
#include "core/io/values/dates.h"
#include "core/io/values/durations.h"

#include <QRegularExpression>

namespace jitflow::io {

bool standsForNothing(std::string_view text) {
    constexpr auto signs =
        std::to_array<std::string_view>({"", "-", "--", "–", "—", "n/a", "N/A", "n.a.", "NA", "NaN", "nan",
                                         "NULL", "null", "None", "NaT", skipWord});
    if (!text.empty() && text.front() >= '0' && text.front() <= '9')
        return false;
    // The first is the rule under a header, as in Markdown.
    return (text.size() > 2 && text.find_first_not_of("-:") == std::string_view::npos) ||
           (text.size() <= 4 && std::find(signs.begin(), signs.end(), text) != signs.end());
}

std::string_view withoutCurrency(std::string_view text) {
    for (const std::string_view sign : {"R$", "$", "€", "£", "¥", "EUR", "USD", "CHF"}) {
        if (text.starts_with(sign))
            return trimmed(text.substr(sign.size()));
        if (text.ends_with(sign))
            return trimmed(text.substr(0, text.size() - sign.size()));
    }
    return text;
}

Content contentOf(Table::Cell cell) {
    if (cell.kind != Table::Kind::Text || isDigits(cell.text))
        return Content::Number;
    if (standsForNothing(cell.text))
        return Content::Nothing;
    if (cell.text.size() > 80)
        return Content::Words;
    for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma}) {
        if (parseNumber(cell.text, mark).outcome != ParsedDecimal::Outcome::NotANumber)
            return Content::Number;
        if (parseDuration(cell.text, mark))
            return Content::Length;
    }
    return parseDate(cell.text, someLeapYear).valid() ? Content::Date : Content::Words;
}

int valueCount(const Table& table, int row) {
    int count = 0;
    table.forEachCell(row, [&](int, Table::Cell cell) { count += isValue(contentOf(cell)) ? 1 : 0; });
    return count;
}

bool resemblesTimes(std::string_view text) {
    static const QRegularExpression missing(R"(^(#[\p{Lu}/0]{2,}[!?]?|#{3,}|Err:\d+|tb[adc]|\?+)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression numbers(
        R"(^(?=.*(?<![\p{L}\d])\d)(?:[\s;,/|+:=()\[\]~≈<>*?–-]|(?:0|[1-9]\d{0,3})(?:\.\d+)?(?!\d)|m\d+|min|h|s|or|oder|to|bis|ca\.?|approx\.?)++$)",
        QRegularExpression::CaseInsensitiveOption);
    const QString words = fromUtf8(text.substr(0, 80));
    return words.contains(missing) || words.contains(numbers);
}

std::optional<Moment> timeOfDay(std::string_view text) {
    const ParsedDate parsed = text.find(':') < 3 ? parseDate(text) : ParsedDate();
    return parsed.valid() ? std::nullopt : parsed.timeOfDay;
}

} // namespace jitflow::io
