#pragma once

#include "ui/jobs/job_columns.h"

#include <QString>

#include <vector>

namespace jitflow::ui {

/// Cells of the job table, on their way to or from a spreadsheet.
struct CellBlock {
    JobList jobs;
    std::vector<JobColumn> columns;
    /// How many rows a single pasted row fills.
    int height = 1;
};

QString copyCells(const Schedule& schedule, const CellBlock& block, bool withHeader, const Risk* risk);

/// Under a header, columns go by their titles and rows by their job's name. Without one, the cells fill the
/// block's editable columns from its corner on. Rows that find no job add one. Throws InputError with the row
/// and column of the text.
void pasteCells(Draft& draft, const Instance& instance, const CellBlock& block, const QString& text);

} // namespace jitflow::ui
