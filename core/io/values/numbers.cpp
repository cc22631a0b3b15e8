#include "core/io/values/numbers.h"

#include "core/io/text/encoding.h"

#include <QLocale>
#include <QString>

#include <algorithm>

namespace jitflow::io {
namespace {

bool isAsciiDigit(char character) {
    return character >= '0' && character <= '9';
}

/// The digits alone, if the marks between them are all alike and stand where thousands do.
std::optional<std::string> ungrouped(std::string_view whole, std::string_view marks) {
    const std::size_t first = whole.find_first_of(marks);
    if (first == std::string_view::npos)
        return std::string(whole);
    const std::size_t sign = whole.starts_with('-') || whole.starts_with('+') ? 1 : 0;
    if (first == sign || first > sign + 3 || whole[sign] == '0' || (whole.size() - first) % 4 != 0)
        return std::nullopt;
    std::string digits(whole.substr(0, first));
    for (std::size_t place = first; place < whole.size(); ++place) {
        if ((place - first) % 4 == 0 ? whole[place] != whole[first] : !isAsciiDigit(whole[place]))
            return std::nullopt;
        if (whole[place] != whole[first])
            digits += whole[place];
    }
    return digits;
}

} // namespace

std::string withPlainDigits(std::string_view text) {
    if (std::all_of(text.begin(), text.end(),
                    [](char character) { return static_cast<unsigned char>(character) < 0x80; }))
        return std::string(text);
    QString plain = fromUtf8(text);
    for (QChar& character : plain) {
        if (character.isDigit())
            character = QChar(u'0' + character.digitValue());
        else if (character.unicode() > 0xFF00 && character.unicode() < 0xFF5F)
            character = QChar(character.unicode() - 0xFF00 + u' ');
        else if (character.isSpace())
            character = u' ';
    }
    return plain.replace(u'−', u'-').replace(u'’', u'\'').toStdString();
}

ParsedDecimal parseNumber(std::string_view text, DecimalMark mark) {
    if (std::all_of(text.begin(), text.end(), isAsciiDigit))
        return parseDecimal(text);
    const std::string plain = withPlainDigits(text);
    const std::size_t split = std::min(plain.find(mark == DecimalMark::Point ? '.' : ','), plain.size());
    std::optional<std::string> number =
        ungrouped(std::string_view(plain).substr(0, split), mark == DecimalMark::Point ? ", '" : ". '");
    if (!number)
        return {};
    if (split < plain.size())
        number->append(".").append(plain, split + 1);
    return parseDecimal(*number);
}

QString decimalText(std::int64_t value, Scale scale) {
    QString text = QString::fromStdString(formatDecimal(value, scale));
    return scale.decimals == 0 ? text : text.replace(u'.', QLocale().decimalPoint());
}

} // namespace jitflow::io
