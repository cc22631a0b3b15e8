#pragma once

#include "core/model/units.h"

#include <exception>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace jitflow {

/// What is wrong with some input. Each has its sentence in core/io/wording/input_text.cpp.
enum class Fault {
    CannotRead,
    FileTooLarge,
    EmptyFile,
    NotText,
    UnknownEncoding,
    UnclosedQuote,
    NoDueColumn,
    RepeatedColumn,
    TwoReadings,
    EmptyMachine,
    NotTimes,
    OwnRoute,
    NoColumnOfTimes,
    NoCountOfPieces,
    ScheduleNotJobs,
    BareMatrix,
    NoJobFits,
    UnitsDiffer,
    UnnamedColumn,
    ShortRow,
    LongRow,
    EmptyCell,
    NotANumber,
    AmbiguousNumber,
    Negative,
    ValueTooLarge,
    EarliestAfterDue,
    RepeatedJob,
    NoJobs,
    NoMachines,
    TooManyJobs,
    TooManyMachines,
    TooManyOperations,
    SumsTooLarge,
    ModelTooLarge,
    RunCount,
    BadSetting,
    NewerVersion,
    WrongHeader,
    NotARun,
    OtherSettings,
    ForeignRuns,
    FolderInUse,
    UnknownJob,
    JobTwiceInSequence,
    JobMissingFromSequence,
    UnknownMachine,
    RepeatedMachine,
    EmptyName,
    EmptyStop,
    NoWorkingTime,
    BadCalendar,
    NotShifts,
    ShiftsNeedDates,
    MustsClash,
    MustIsFrozen,
    MustsUndecided,
    CapsClash,
    CapsUndecided,
    UnknownAlgorithm,
    CannotHonourCalendars,
    CannotHonourFreezes,
    CannotHonourLines,
    CannotHonourObjective,
    CannotPutOverdueFirst,
    TooLargeForSolver,
    TooManySteps,
    NoMachineForJob,
    SkipsEveryStage,
    FitsNoShift,
    BadSpeed,
    BadSpread,
    RepeatedStage,
    MachineInTwoStages,
    TooManyFamilies,
    TooManyChangeovers,
    BadQueues,
    UnevenMachines,
    UnknownStage,
    NotAtThatStage,
    RecordedTwice,
    EndsBeforeItStarts,
    RecordAfterNow,
    StagesOverlap,
    MachineDoesTwo,
    StageNotRecorded,
    NowGoesBack,
    MachineHasRecords,
    NoRouting,
    NoPieces,
    NotRoutings,
    NotProgress,
    NotAShop,
    OrdersAreAProject,
    OrdersNeedNames,
    NotOneSheet,
    UnclearColumn,
    LookAlikes,
    NoInstances,
    NotBestKnown,
    NotAChoice,
    DatesDiffer,
    OvertimeNeedsShifts,
    NotYesOrNo,
    UnknownColumn,
    UnknownPastedColumn,
    NotADate,
    NotADuration,
    AmbiguousDate,
    BeforeStart,

    NotJson,
    NestedTooDeep,
    NotAProject,
    UnknownScenario,
    NoSuchEncoding,
    OldWorkbook,
    OtherDocument,
    DamagedWorkbook,
    UnpacksTooLarge,
    NoStoredResult,
    SeveralSheets,
    SeveralInstances,
    UnknownPart,
    NoHeader,
    TooManyColumns,
    MissingRole,
    MixedDateOrders,
    UnitNeeded,
    ForeignUnit,
    StartNeeded,
    RowsDisagree,
    JobShopFile,
    NoJobFile,
    WrongCount,
    AmbiguousLayout,
    NotAFlowShop,
    MachineVisitedTwice,

    UnknownLine,
};

/// The facts of a problem with input, as far as they are known. The sentence is made elsewhere, in the user's
/// language.
struct InputProblem {
    Fault fault = Fault::CannotRead;
    std::string value = {};
    /// What the value clashes with: the due date, the earlier row, the system's reason.
    std::string other = {};
    std::string file = {};
    std::optional<std::int64_t> row = {};
    std::optional<int> column = {};
    std::string header = {};
    /// The jobs or choices concerned.
    std::vector<std::string> names = {};
    /// In a workbook of several: the sheet that was read, and then the others.
    std::vector<std::string> sheets = {};
    /// Whether `value` and `other` are lengths of time in a plan with dates, and so count minutes.
    bool inMinutes = false;
};

/// Thrown for input that cannot be used. It is the user's to mend, unlike a std::logic_error.
class InputError : public std::exception {
public:
    explicit InputError(InputProblem found) : problem(std::move(found)) {}
    /// For at least one.
    static InputError ofAll(const std::vector<InputProblem>& all) {
        InputError error(all.front());
        error.others.assign(all.begin() + 1, all.end());
        return error;
    }
    /// In every problem that names none.
    void nameFile(const std::string& file) {
        problem.file = problem.file.empty() ? file : problem.file;
        for (InputProblem& other : others)
            other.file = other.file.empty() ? file : other.file;
    }
    const char* what() const noexcept override { return "invalid input; see InputError::problem"; }

    InputProblem problem;
    /// What else is wrong with the same input, where all is better told at once.
    std::vector<InputProblem> others = {};
};

/// Thrown by work that was asked to stop and has nothing to hand back.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

} // namespace jitflow
