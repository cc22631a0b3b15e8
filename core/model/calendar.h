#pragma once

#include "core/model/units.h"

#include <array>
#include <string_view>
#include <vector>

namespace jitflow {

/// Dates are those of the clock on the shop's wall. They know no time zone, so every day has 24 hours.
inline constexpr int minutesPerDay = 24 * 60;
inline constexpr int minutesPerWeek = 7 * minutesPerDay;

/// From 0 for Monday. The day counts from 1 January 1970, which was a Thursday.
constexpr int weekdayOf(std::int64_t day) {
    return static_cast<int>(((day + 3) % 7 + 7) % 7);
}

/// The units in which people type and read lengths of time.
enum class TimeUnit { Second, Minute, Hour, Day };

constexpr auto keywords(TimeUnit /*tag*/) {
    return std::to_array<std::string_view>({"s", "min", "h", "d"});
}

constexpr int secondsIn(TimeUnit unit) {
    return std::array{1, 60, 3600, 86'400}[static_cast<std::size_t>(unit)];
}

/// Ties a plan to dates. Its times then count minutes, in which a third of an hour is exact.
struct Dating {
    /// Time 0, in minutes since 1 January 1970.
    std::int64_t start = 0;
    /// What a bare number means when a length of time is read or shown.
    TimeUnit unit = TimeUnit::Minute;

    /// The years 1 to 9999.
    static constexpr std::int64_t firstStart = std::int64_t{-719'162} * minutesPerDay;
    static constexpr std::int64_t lastStart = std::int64_t{2'932'897} * minutesPerDay - 1;

    /// The day on which a time lies, counted from 1970, and the time at which a day begins.
    std::int64_t dayOf(Time time, Scale scale) const {
        const auto floored = [](std::int64_t value, std::int64_t divisor) {
            return (value - (value < 0 ? divisor - 1 : 0)) / divisor;
        };
        return floored(start + floored(time, scale.factor()), minutesPerDay);
    }
    Time midnightOf(std::int64_t day, Scale scale) const {
        return (day * minutesPerDay - start) * scale.factor();
    }

    /// From Monday, 00:00.
    int minuteOfWeek() const {
        const std::int64_t sinceAMonday = start + 3 * minutesPerDay;
        return static_cast<int>((sinceAMonday % minutesPerWeek + minutesPerWeek) % minutesPerWeek);
    }
    bool operator==(const Dating&) const = default;
};

/// `from` belongs to it, and `until` does not.
struct Period {
    Time from = 0;
    Time until = 0;

    bool operator==(const Period&) const = default;
};

/// Working hours that come again every week.
struct Shift {
    /// The days on which it begins, from Monday.
    std::array<bool, 7> days = {true, true, true, true, true, false, false};
    /// Minutes after midnight. An end at or before the start lies on the next day.
    int from = 8 * 60;
    int until = 16 * 60;

    int length() const { return until > from ? until - from : until + minutesPerDay - from; }
    bool passesMidnight() const { return from + length() > minutesPerDay; }
    bool operator==(const Shift&) const = default;
};

/// When a machine works. Shifts and holidays need a plan with dates.
struct Calendar {
    /// Without any, it works around the clock.
    std::vector<Shift> shifts = {};
    /// Whole days, counted from 1 January 1970.
    std::vector<std::int64_t> holidays = {};
    std::vector<Period> stops = {};

    /// One-off working time. It counts on a holiday too, but not during a stop.
    std::vector<Period> overtime = {};
    /// A holiday takes the shifts that begin on it, however far they reach into the next day. Otherwise it
    /// lasts from midnight to midnight.
    bool holidaysTakeShifts = false;

    bool empty() const { return shifts.empty() && holidays.empty() && stops.empty() && overtime.empty(); }
    bool operator==(const Calendar&) const = default;
};

} // namespace jitflow
