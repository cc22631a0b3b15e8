#pragma once

#include "core/io/values/numbers.h"
#include "core/timing/schedule.h"

#include <QString>

#include <string>

/// Single values as people read them. Every view and text report gets them from here.
namespace jitflow::io {

/// A user's text on one line, without control characters, which a terminal would obey, or noncharacters,
/// which XML cannot hold.
QString plainText(std::string_view text);
/// The same, cut short if it is long.
QString excerpt(const std::string& text);
QString jobText(const Instance& instance, JobIndex job);
/// "A, B and C", or "A, B and 40 more"
QString jobListText(const Instance& instance, std::span<const JobIndex> jobs, std::size_t most);
/// "A, B and C"
QString listText(QStringList items);
QString stageText(const Instance& instance, StageIndex stage);
QString machineText(const Instance& instance, MachineIndex machine);

/// A point in time.
QString timeText(const Instance& instance, Time time);
/// The same for an end or a due date, where midnight is 24:00 of the day before.
QString endText(const Instance& instance, Time time);
/// "Tue 12 Jan", with the year unless it is that of the plan's start.
QString dayText(const Dating& dating, std::int64_t day);
/// "14:30"
QString clockText(int minutes);
QString periodText(const Instance& instance, Time from, Time until);
/// "none" for a job without one.
QString dueText(const Instance& instance, const Job& job);
/// From the earliest date to the due date, as far as the job has them.
QString windowText(const Instance& instance, const Job& job);
/// A length of time.
QString spanText(const Instance& instance, Time span);
/// Time on the clock, as opposed to working time. From two days on it reads "26 d 10 h".
QString elapsedText(const Instance& instance, Time span);
/// Working time as minutes in that scale.
QString minutesText(Time span, Scale scale);
/// Whether it is a short decimal in the plan's unit, as 1.25 hours are, and 71 minutes in hours are not.
bool isRoundAmount(const Instance& instance, Time span);
/// A length as a bare number in the plan's unit where it is round, and otherwise with its units.
QString amountText(const Instance& instance, Time span);
/// For sums and means, which are real numbers.
QString realSpanText(const Instance& instance, double span);
QString realElapsedText(const Instance& instance, double span);
QString unitText(TimeUnit unit);
/// A length on an axis or in a table of sums: hours in a plan with dates, and otherwise as it is.
double hoursIfDated(const Instance& instance, double span);
QString weightText(const Instance& instance, Weight weight);
/// In place of a time.
QString skippedText();
/// What the job takes at the stage, as it was given: "40", "skipped" or "Saw 1: 40, Saw 2: 55".
QString workText(const Instance& instance, JobIndex job, StageIndex stage);
/// "red", or stage by stage "red, –, blue". Empty if it has none.
QString familyText(const Instance& instance, JobIndex job);
QString speedText(const Machine& machine);
QString penaltyText(const Schedule& schedule, Weight penalty);

/// With thousands marks.
QString countText(std::int64_t count);
/// Rounded, without trailing zeros.
QString realText(double value, int decimals = 2);
QString percentText(double share);
QString secondsText(double seconds);

} // namespace jitflow::io
