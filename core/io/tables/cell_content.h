#pragma once

#include "core/io/reading/table.h"
#include "core/io/values/dates.h"

#include <string_view>

namespace jitflow::io {

/// What kind of value a cell holds.
enum class Content { Nothing, Number, Length, Date, Words };

/// What a cell would be under some convention or other. A dash, or n/a, is nothing.
Content contentOf(Table::Cell cell);

inline bool isValue(Content content) {
    return content != Content::Nothing && content != Content::Words;
}

/// How many of a row's cells hold a number, a length or a date.
int valueCount(const Table& table, int row);

bool standsForNothing(std::string_view text);

/// For words that stand where a time might: "8; 6", "M2: 5", "ca. 5", "tbd", or a formula's error.
bool resemblesTimes(std::string_view text);

/// 8:30 or 14:00:00, which could be a time of day as well as a length.
std::optional<Moment> timeOfDay(std::string_view text);

inline bool isDigits(std::string_view text) {
    return !text.empty() && std::all_of(text.begin(), text.end(),
                                        [](char character) { return character >= '0' && character <= '9'; });
}

/// Without a currency sign before or behind it.
std::string_view withoutCurrency(std::string_view text);

/// In place of a time, it says that the job skips the stage, whatever empty cells mean.
inline constexpr std::string_view skipWord = "skip";

} // namespace jitflow::io
