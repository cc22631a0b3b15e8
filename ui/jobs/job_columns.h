#pragma once

#include "core/timing/schedule.h"

#include <QString>

namespace jitflow::ui {

/// The columns of the job table. One per machine follows from FirstMachine on.
enum class JobColumn {
    Position,
    Name,
    Status,
    Earliest,
    Due,
    Weight,
    Release,
    Start,
    End,
    Slack,
    Miss,
    FirstMachine
};

inline JobColumn jobColumn(int column) {
    return static_cast<JobColumn>(std::min(column, static_cast<int>(JobColumn::FirstMachine)));
}

int jobColumnCount(const Instance& instance);
QString jobColumnTitle(const Instance& instance, int column);
QString jobCellText(const Schedule& schedule, JobIndex job, int column);

/// Every job, sorted by a column: numbers by value, names with their numbers in counting order.
Order jobsSortedBy(const Schedule& schedule, int column, Qt::SortOrder direction);

} // namespace jitflow::ui
