#pragma once

#include "core/project/draft.h"
#include "core/risk/risk.h"
#include "core/timing/schedule.h"

#include <QString>

#include <vector>

namespace jitflow::ui {

/// In the order of the table. Notes and stages have a column each.
enum class JobField {
    Position,
    Name,
    Note,
    Status,
    Miss,
    Chance,
    Earliest,
    Due,
    Cost,
    Family,
    Stage,
    Release,
    Must,
    Cap,
    FixedStart,
    Start,
    End,
    Slack,
    LikelyEnd
};

/// One column of the job table.
struct JobColumn {
    JobField field = JobField::Position;
    /// Which note, or which stage.
    int index = 0;
    /// A stage's times read "1 h 11 min", as not all are round numbers in the plan's unit.
    bool withUnits = false;

    bool editable() const;
    bool operator==(const JobColumn& other) const { return field == other.field && index == other.index; }
};

std::vector<JobColumn> jobColumns(const Instance& instance, bool withChances = true);
QString jobColumnTitle(const Instance& instance, JobColumn column);
/// Without `risk`, the chances are empty.
QString jobCellText(const Schedule& schedule, JobIndex job, JobColumn column, const Risk* risk = nullptr);
/// For an editor or the clipboard: a text that setJobCell() reads back exactly.
QString jobCellEntry(const Schedule& schedule, JobIndex job, JobColumn column, const Risk* risk = nullptr);
/// Throws InputError.
void setJobCell(Draft& draft, JobIndex index, JobColumn column, const QString& text);

/// Every job, sorted by a column: numbers by value, texts with their numbers in counting order.
JobList jobsSortedBy(const Schedule& schedule, JobColumn column, Qt::SortOrder direction, const Risk* risk);

} // namespace jitflow::ui
