#pragma once

#include "core/io/reading/import_options.h"
#include "core/io/reading/table.h"
#include "core/model/input_error.h"
#include "core/project/project.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace jitflow::io {

/// Something that a reader decided, and that the user should know. It names the first cell of its kind.
struct Notice {
    /// What was decided. Each has its sentence in notice_text.cpp.
    enum class Kind {
        Rounded,
        EmptyTime,
        EmptyTimeSkips,
        EmptyWeight,
        NoDueDate,
        Overdue,
        SkippedMachines,
        UnlistedTakeNoTime,
        Alternatives,
        RowOfTotals,
        RowLeftOut,
        TotalAsJob,
        GuessedEncoding,
        OnlySheet,
        Transposed,
        PriorityAsWeight,
        PriorityAsRank,
        PriorityAsGrades,
        PriorityNotUsed,
        HelperColumn,
        PerPiece,
        PerPieceWithoutCount,
        TimesOfDay,
        LikeTimesOfDay,
        HoursAndMinutes,
        LikeDates,
        SecondTable,
        SetupTimes,
        EarlinessWeights,
        DecimalComma,
        DayFirst,
        MonthFirst,
        AsSerials,
        LikeSerials,
        AllMidnight,
        Zones,
        PlainUnit,
        StartGuessed,
        StartAtRelease,
        AroundTheClock,
        CommonDueDate,
        DrawnWindows,
        NoMachineFile,
        LinesLeftOut,
        RoutingColumns,
        RoutingColumnsLeftOut,
        TimesPerPiece,
        UnroutedLeftOut,
        RoutingsLeftOut,
        ClosedOrder,
        Joined
    };

    Kind kind = Kind::Rounded;
    std::string value = {};
    std::int64_t row = 0;
    int column = 0;
    int count = 1;

    /// Set if it may well be wrong, so that the workbench asks.
    std::optional<Question> doubt() const;
};

/// One column of a table, as the reader has understood it.
struct Column {
    /// As it stands in the file.
    std::string header = {};
    /// Without its unit or mark.
    std::string name = {};
    ColumnRole role = ColumnRole::Ignored;
    std::optional<TimeUnit> unit = {};
    /// Whether it holds anything, a header included.
    bool used = false;
    /// Its priorities are words or letters.
    bool graded = false;
    /// Other columns that complete its cells: a date's time of day, a length's unit, a count of pieces.
    std::optional<int> clockColumn = {};
    std::optional<int> unitColumn = {};
    std::optional<int> countColumn = {};
    /// With a count: for how many pieces its times are, or 0 if it holds rates.
    std::int64_t pieces = 0;
    /// The user has given it its role.
    bool chosen = false;
    /// The role is only the likelier of two, and a problem asks about it.
    bool inDoubt = false;
};

/// All that a reader has found out. With problems, it is filled as far as the reader got.
struct LoadedInstance {
    /// Null if there are problems.
    InstancePtr instance = {};
    /// If the file was one. `instance` is then that of its current scenario.
    std::optional<Project> project = {};
    std::vector<InputProblem> problems = {};
    /// What would be problems, had the user not vouched for the file or were it not so small.
    std::vector<InputProblem> warnings = {};
    std::vector<Notice> notices = {};
    /// The file's sheets or instances.
    std::vector<std::string> parts = {};
    bool workbook = false;
    /// Which of them was read.
    std::optional<int> sheet = {};

    /// Others were read with it, or the routings came from a file and were by job.
    bool joined = false;
    bool routedByJob = false;

    /// The rest is for tables.
    std::shared_ptr<const Table> table = {};
    std::optional<int> headerRow = {};
    std::vector<Column> columns = {};
    /// The table's rows that were read as jobs or operations.
    std::vector<int> body = {};

    /// One of a kind that is there already only adds to its count, unless it is about a whole column.
    void note(const Notice& notice);
    /// Throws it if there are too many to go on.
    void collect(InputProblem problem);
};

std::optional<Question> questionOf(Fault fault);

/// The index that `wanted` names among `parts`. Throws InputError.
int findPart(const std::vector<std::string>& parts, const std::string& wanted);

} // namespace jitflow::io
