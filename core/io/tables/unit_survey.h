#pragma once

#include "core/io/tables/conventions.h"

#include <optional>
#include <set>
#include <string_view>
#include <vector>

namespace jitflow::io {

/// Gathers what headers and cells say of units of time, and settles one for each column.
class UnitSurvey {
public:
    UnitSurvey(const Table& table, const ImportOptions& options, LoadedInstance& found)
        : table_(table), options_(options), found_(found), firstBare_(found.columns.size()),
          shortClocks_(found.columns.size()) {}

    /// A cell such as 90 min or 1:30.
    void lookAtLength(int column, std::string_view text);
    /// A number other than 0.
    void lookAtNumber(int row, int column);

    /// Whether anything gives the machines' times a unit.
    bool namesUnit() const;
    /// Once it is known whether the table has dates. Throws InputError.
    void settle(Conventions& conventions);

private:
    void settleColumns(Conventions& conventions, std::optional<TimeUnit> stated,
                       std::optional<TimeUnit> common) const;
    [[noreturn]] void refuse(Fault fault, int column) const;

    const Table& table_;
    const ImportOptions& options_;
    LoadedInstance& found_;
    /// By column, the first row with a number that has no unit beside it.
    std::vector<std::optional<int>> firstBare_;
    /// By column, a value such as 3:30.
    std::vector<std::string_view> shortClocks_;
    std::set<TimeUnit> cellUnits_;
    std::set<TimeUnit> dateUnits_;
};

} // namespace jitflow::io
