#pragma once

#include "core/io/values/numbers.h"
#include "core/model/calendar.h"

#include <optional>
#include <string_view>

namespace jitflow::io {

/// A length of time that names its own unit, such as 90 min.
struct Duration {
    std::int64_t microseconds = 0;
    /// The smallest unit that the text names.
    TimeUnit unit = TimeUnit::Minute;
};

/// Reads 1:30, 1:30:15, 90 min, 1.5 h, 1h30, 2 d 4 h and PT1H30M, but no bare number.
std::optional<Duration> parseDuration(std::string_view text, DecimalMark mark);

/// By its name or abbreviation in one of the languages of the headers, in any case.
std::optional<TimeUnit> unitNamed(std::string_view word);

} // namespace jitflow::io
