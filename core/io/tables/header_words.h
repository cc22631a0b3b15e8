#pragma once

#include "core/model/calendar.h"

#include <QString>

#include <optional>
#include <string>
#include <string_view>

namespace jitflow::io {

/// What a header says of its column, before anyone has looked at the cells.
enum class HeaderKind {
    Unknown,
    // These mark a row as a header.
    Job,
    Earliest,
    Due,
    Release,
    Cost,
    Priority,
    Rank,
    Must,
    Station,
    Length,
    Machine, ///< M1, Machine 2, st_3
    // These count only if no column says it more clearly.
    Label, ///< Names the job if its values are unique.
    Index,
    Delivery, ///< A due date.
    Finish,   ///< A due date, if it holds dates.
    Start,    ///< A release, if it holds dates.
    Step,
    Record, ///< Order date, Created: says what has been, if it holds dates.
    // These could be a machine's times, or something else.
    Setup,
    Unclear, ///< Waiting time, Pallets, Pressure test
    // These are no machines, whatever they hold.
    Outcome, ///< Cut start, Planned end: a time in some schedule.
    Text,
    Total,
    JobName, ///< J1, Job 2: no header at all, unless the table lies on its side.
};

inline bool marksHeader(HeaderKind kind) {
    return kind >= HeaderKind::Job && kind <= HeaderKind::Machine;
}

/// All that a column's header says, with its unit and marks taken apart from its name.
struct HeaderMeaning {
    HeaderKind kind = HeaderKind::Unknown;
    /// Without the unit or mark.
    std::string name = {};
    std::optional<TimeUnit> unit = {};
    /// It ends in [machine], [machine, h] or [text], so the rest is its name, whatever that says.
    bool marked = false;
    /// For how many pieces its times are: 1 in "Cut (min/pc)", 1000 in "Cut (min/1000)", and 0 for a whole
    /// job.
    std::int64_t pieces = 0;
    /// It counts pieces in a unit of time, as in "Cut (pcs/h)".
    bool rate = false;
    /// Such as weeks, milliseconds or working days, which cannot be converted.
    bool foreignUnit = false;
    /// It holds a word for a process or for a duration, such as Weld or Cycle time.
    bool namesWork = false;
    /// What it would mean as a textbook's symbol, for a capital letter that may as well name a machine.
    HeaderKind symbol = HeaderKind::Unknown;
};

/// Knows English, German, French, Spanish and Portuguese, and a little Italian, Dutch and Polish.
HeaderMeaning meaningOf(std::string_view header);

/// In lower case and run together, without accents, punctuation or articles.
QString headerKey(std::string_view text);

/// For a cell that holds nothing but a unit of time, in brackets or not.
std::optional<TimeUnit> unitLabel(std::string_view text);

/// Total, Sum, Average and their like.
bool isTotalLabel(std::string_view text);
/// Capacity, Workload and their like.
bool isCapacityLabel(std::string_view text);

/// Low, medium, high and urgent as 1 to 4. Where `graded`, also D to A, and P4 to P1.
std::optional<int> priorityLevel(std::string_view text, bool graded = false);

/// The 20 of Op20 or "Step 20", and the 2 of II, 2nd, second or b.
std::optional<std::int64_t> stepNumber(std::string_view text);

/// Whether a header announces how many pieces a job has, or the time of day that goes with a date.
bool isCountLabel(std::string_view text);
bool isClockLabel(std::string_view text);

/// Whether a header announces the jobs' families, or the stages that machines belong to.
bool isFamilyLabel(std::string_view text);
bool isStageLabel(std::string_view text);

/// Whether a label above the table announces the plan's start, or its unit of time.
bool isStartLabel(std::string_view text);
bool isUnitLabel(std::string_view text);

} // namespace jitflow::io
