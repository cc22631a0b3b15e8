#pragma once

#include "core/model/units.h"

#include <string>
#include <string_view>

namespace jitflow {

/// A number that was read from text, or why it could not be.
struct ParsedDecimal {
    /// Whether the text was a number, and whether all its digits were kept.
    enum class Outcome { Exact, Rounded, NotANumber, TooLarge };
    Outcome outcome = Outcome::NotANumber;
    std::int64_t millionths = 0;

    bool valid() const { return outcome == Outcome::Exact || outcome == Outcome::Rounded; }
};

/// Reads 12, -0.5 or 1.5e3 without passing through floating point. The seventh place rounds half up.
ParsedDecimal parseDecimal(std::string_view text);

/// Writes the shortest exact form, with a point whatever the locale.
void appendDecimal(std::string& text, std::int64_t value, Scale scale);
std::string formatDecimal(std::int64_t value, Scale scale);

} // namespace jitflow
