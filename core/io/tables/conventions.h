#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/text/read_watch.h"

#include <optional>
#include <vector>

namespace jitflow::io {

/// How a table writes its numbers, dates and lengths. One cell that can be read only one way settles it for
/// all.
struct Conventions {
    /// Where these are empty, a cell that could be read both ways is a problem.
    std::optional<DecimalMark> mark = {};
    std::optional<DateOrder> order = {};
    /// Whether the columns of dates hold dates, as opposed to times since the start.
    bool dated = false;
    /// What bare numbers among them are. Eight digits are a year, a month and a day.
    Serials serials = Serials::None;
    /// Every due date is at 00:00:00, as programs write dates that have no time.
    bool midnightIsNoTime = false;
    /// From the options, or from a label outside the table. It gives dates their year, and times their day.
    std::optional<Moment> start = {};
    /// The columns of dates hold only times on the day of the start.
    bool timesOfDay = false;
    /// By column: 3:30 is minutes and seconds.
    std::vector<bool> minutesFirst = {};
    /// Of bare numbers, by column.
    std::vector<std::optional<TimeUnit>> units = {};
    /// The one that the user would expect to see.
    std::optional<TimeUnit> unit = {};

    /// Lengths are then read as microseconds.
    bool convertsUnits = false;
};

/// Looks through the body. Throws InputError if a unit is needed and there is none.
Conventions surveyTable(const Table& table, const ImportOptions& options, LoadedInstance& found,
                        const ReadWatch& watch);

} // namespace jitflow::io
