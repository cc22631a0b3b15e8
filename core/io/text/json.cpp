#include "core/io/text/json.h"

#include "core/model/decimal.h"

#include <QByteArray>
#include <QLocale>

#include <cmath>
#include <utility>

namespace jitflow::io {

std::string& JsonMembers::key(std::string_view name) {
    if (!std::exchange(first_, false))
        text_ += ", ";
    appendJsonString(text_, name);
    return text_ += ": ";
}

void JsonMembers::string(std::string_view name, std::string_view value) {
    appendJsonString(key(name), value);
}

void JsonMembers::decimal(std::string_view name, std::optional<std::int64_t> value, Scale scale) {
    if (value)
        appendDecimal(key(name), *value, scale);
    else
        key(name) += "null";
}

void JsonMembers::real(std::string_view name, double value) {
    key(name) += formatReal(value);
}

void JsonMembers::boolean(std::string_view name, bool value) {
    key(name) += value ? "true" : "false";
}

void appendJsonString(std::string& text, std::string_view value) {
    text += '"';
    for (const char character : value) {
        if (character == '"' || character == '\\')
            text.append(1, '\\').append(1, character);
        else if (static_cast<unsigned char>(character) < 0x20)
            text.append("\\u00").append(QByteArray(1, character).toHex().constData());
        else
            text += character;
    }
    text += '"';
}

std::string formatExactly(double value) {
    return QByteArray::number(value < 1e9 ? std::round(value * 1e6) / 1e6 : value, 'f',
                              QLocale::FloatingPointShortest)
        .toStdString();
}

std::string formatReal(double value) {
    return QByteArray::number(value, 'g', 12).toStdString();
}

} // namespace jitflow::io
