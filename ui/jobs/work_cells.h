#pragma once

#include "core/project/draft.h"

#include <QString>

/// The cells of the job table that hold a job's work at a stage, and its families.
namespace jitflow::ui {

/// As the table shows it, unless that would not read back exactly.
QString lengthEntry(const Instance& instance, Time time);

/// One time, "skipped", or "Saw 1: 40; Saw 2: 55". setWorkCell() reads it back exactly.
QString workEntry(const Instance& instance, JobIndex job, StageIndex stage);
/// A dash skips the stage too, and an empty cell is 0. Throws InputError.
void setWorkCell(Draft& draft, JobIndex job, StageIndex stage, const QString& text);

/// One name, or one for each stage with semicolons between.
QString familyEntry(const Instance& instance, JobIndex job);
/// Throws InputError.
void setFamilyCell(Draft& draft, JobIndex job, const QString& text);

} // namespace jitflow::ui
