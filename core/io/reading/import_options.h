#pragma once

#include "core/io/reading/shop.h"
#include "core/io/values/dates.h"
#include "core/io/values/numbers.h"
#include "core/model/generator.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// What a row of the table stands for.
enum class Layout { Jobs, Machines, Operations };

constexpr auto keywords(Layout /*tag*/) {
    return std::to_array<std::string_view>({"jobs", "machines", "operations"});
}

/// What a column of a table means for the plan.
enum class ColumnRole {
    Job,
    Earliest,
    Due,
    Cost,
    Rank, ///< A priority of which the smallest number matters most.
    Release,
    Must,
    Machine,
    Station, ///< With a row per operation: the name of its machine,
    Length,  ///< its time,
    Setup,   ///< a time that is added to it,
    Step,    ///< and its place in the job's route.
    Stage,   ///< A job's rows of one stage name the machines that could take it there.
    Family,
    Product, ///< With routings, these two give the times.
    Quantity,
    Text,
    Ignored
};

constexpr auto keywords(ColumnRole /*tag*/) {
    return std::to_array<std::string_view>({"job", "earliest", "due", "weight", "rank", "release", "must",
                                            "machine", "station", "time", "setup", "step", "stage", "family",
                                            "product", "quantity", "text", "ignore"});
}

/// What it means that a job has no time for a stage.
enum class Blanks { Zero, Skip };

constexpr auto keywords(Blanks /*tag*/) {
    return std::to_array<std::string_view>({"zero", "skip"});
}

/// What a routing's times are for, where their header does not say.
enum class TimesPer { Piece, Order };

constexpr auto keywords(TimesPer /*tag*/) {
    return std::to_array<std::string_view>({"piece", "order"});
}

/// What becomes of orders without a routing.
enum class Unrouted { Refuse, Skip };

constexpr auto keywords(Unrouted /*tag*/) {
    return std::to_array<std::string_view>({"refuse", "skip"});
}

/// What bare numbers in a column of dates count.
enum class Serials { None, From1900, From1904 };

constexpr auto keywords(Serials /*tag*/) {
    return std::to_array<std::string_view>({"none", "1900", "1904"});
}

/// A role that the user has given to a column.
struct ColumnChoice {
    /// A header, or a number from 1. If it is empty, the choice is for the next column that holds anything.
    std::string column;
    ColumnRole role = ColumnRole::Machine;
    /// For a column without a header.
    std::string name = {};
    /// It is remembered from another file, so this one may lack the column.
    bool remembered = false;
};

/// The user's answers to what a file leaves open. What is not given is worked out, or else asked for.
struct ImportOptions {
    std::string encoding = {};
    /// A sheet or an instance: its name, or a number from 1.
    std::string part = {};
    std::optional<Layout> layout = {};
    /// From 1, or 0 for a table without one. With a row per machine, it is a column.
    std::optional<int> header = {};
    std::vector<ColumnChoice> columns = {};
    std::optional<DecimalMark> decimalMark = {};
    std::optional<DateOrder> dateOrder = {};
    std::optional<Serials> serials = {};
    /// Of lengths that name none.
    std::optional<TimeUnit> unit = {};
    /// A date.
    std::string start = {};
    /// Either takes the place of the file's due dates. The first is a number or a date.
    std::string dueDate = {};
    std::optional<WindowFactors> windows = {};
    std::uint64_t seed = 1;
    /// The working hours of every machine, as parseShifts() reads them.
    std::string shifts = {};
    /// Of bare numbers in the columns of dates, where their headers name none.
    std::optional<TimeUnit> dueUnit = {};
    /// The plan is right as it was read, though it looks as if it were not.
    bool asRead = false;
    /// By default an empty cell is 0, and an operation that is not listed is skipped.
    std::optional<Blanks> blanks = {};
    /// The plan is for the makespan, so it may do without due dates.
    bool dueDatesOptional = false;
    /// A column of families also goes along as text.
    bool familiesAsText = false;
    /// Other files: one with the times by product or by job, and a project or workbook with the shop.
    std::string routingsFile = {};
    std::string shopFile = {};
    std::optional<TimesPer> timesPer = {};
    std::optional<Unrouted> unrouted = {};
    /// What those files hold, or the other sheets of a workbook. The readers fill it in.
    Shop shop = {};
};

/// The jobs go onto that shop's line, from its start unless the options have another.
inline void useLine(ImportOptions& options, const Shop& shop) {
    options.shop = {shop.line, options.shop.routings ? options.shop.routings : shop.routings,
                    shop.statesStart, shop.updating};
    if (shop.statesStart && options.start.empty())
        options.start = isoMoment(shop.line->dating->start * momentsPerMinute);
}

/// The member of ImportOptions that would settle a problem, or overrule a decision.
enum class Question {
    Encoding,
    Sheet,
    Instance,
    Rows,
    Header,
    Columns,
    Decimals,
    DayOrMonth,
    Epoch,
    Unit,
    Start,
    Hours,
    DueUnit,
    Sense,
    EmptyTimes,
    Routings,
    PieceOrOrder,
    NoRouting,
    DueDates
};

} // namespace jitflow::io
