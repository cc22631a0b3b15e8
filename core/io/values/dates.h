#pragma once

#include "core/model/calendar.h"

#include <QDate>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace jitflow::io {

/// Whether 03/04 is the third of April or the fourth of March.
enum class DateOrder { DayFirst, MonthFirst };

constexpr auto keywords(DateOrder /*tag*/) {
    return std::to_array<std::string_view>({"dmy", "mdy"});
}

/// Millionths of a minute since 1 January 1970, on the wall clock.
using Moment = std::int64_t;

inline constexpr Moment momentsPerMinute = finestScale.factor();
inline constexpr Moment momentsPerDay = minutesPerDay * momentsPerMinute;

/// A date as it was typed, with the day that it means under each DateOrder.
struct ParsedDate {
    /// Days since 1970 under each DateOrder, where that gives a date. Most spellings give the same under
    /// both.
    std::array<std::optional<std::int64_t>, 2> days = {};
    std::optional<Moment> timeOfDay = {};
    /// 3.4.2027, which is written only where the day comes first.
    bool dotted = false;
    /// It named a zone or an offset, which is passed over.
    bool zoned = false;

    bool valid() const { return days[0] || days[1]; }
    bool ambiguous() const { return days[0] && days[1] && days[0] != days[1]; }
    /// Without a time, a deadline is the end of its day, and anything else the beginning.
    std::optional<Moment> moment(DateOrder order, bool deadline) const;
};

/// Reads 2027-01-12T14:30, 12.1.27 14:30, 1/12/2027 2:30 PM, 12 janvier 2027 14h30 and the like. With `year`,
/// a date may lack its own.
ParsedDate parseDate(std::string_view text, std::optional<int> year = {});

/// For telling whether a text is a date at all, with a year or without.
inline constexpr int someLeapYear = 2000;

/// A date without a year lies in that of `start`, or in the next if it would be half a year before it.
ParsedDate parseDateNear(std::string_view text, Moment start);

/// 20270112, for the years 1990 to 2099, as days since 1970.
std::optional<std::int64_t> compactDate(std::string_view text);

/// A spreadsheet's count of days, to the nearest second. It is empty outside the years that a spreadsheet
/// has.
std::optional<Moment> serialMoment(double serial, bool from1904);
double serialOf(Moment moment);
std::int64_t dayNumber(QDate date);
QDate dateOfDay(std::int64_t day);
/// The day that a moment lies in, and what is left over.
std::pair<std::int64_t, Moment> splitMoment(Moment moment);
Moment momentOf(const Dating& dating, Time time, Scale scale);

/// 2027-01-12 14:30, with seconds and their fraction only where they are needed to read it back exactly.
void appendIsoMoment(std::string& text, Moment moment, char separator = ' ');
std::string isoMoment(Moment moment, char separator = ' ');

} // namespace jitflow::io
