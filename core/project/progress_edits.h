#pragma once

#include "core/project/draft.h"

namespace jitflow {

/// Edits that tell a plan what has happened. Each takes a draft whose jobs and machines are still those of
/// its original, and times in millionths. Each then moves the finished jobs to the history, and throws
/// InputError for records that contradict each other.

/// A record as it comes in, and its row if it comes from a table.
struct Report {
    Record record;
    std::optional<std::int64_t> row = {};
};

/// Takes the place of what was known of these operations. By default, now goes on to the latest of them.
/// Returns how many operations without a record were taken as done, because a later one of their job has
/// begun.
int recordProgress(Draft& draft, std::vector<Report> reports, std::optional<Time> now = {});

/// Records all that the original plan does before `now`.
void passAsPlanned(Draft& draft, Time now);

/// The operation, and those behind it, have not begun after all.
void withdrawRecords(Draft& draft, JobIndex job, StageIndex stage);

} // namespace jitflow
