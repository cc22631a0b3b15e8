#pragma once

#include "core/model/decimal.h"

#include <QString>

#include <string>
#include <string_view>

namespace jitflow::io {

/// What stands between the whole part of a number and its fraction.
enum class DecimalMark { Point, Comma };

constexpr auto keywords(DecimalMark /*tag*/) {
    return std::to_array<std::string_view>({"point", "comma"});
}

/// Reads 1,234.5 or 1.234,5. The other mark, a space or an apostrophe may group thousands, but only in
/// threes.
ParsedDecimal parseNumber(std::string_view text, DecimalMark mark);

/// Full-width digits, typographic minus signs and fixed spaces as their plain twins.
std::string withPlainDigits(std::string_view text);

/// Exactly, with the user's decimal mark.
QString decimalText(std::int64_t value, Scale scale);

} // namespace jitflow::io
