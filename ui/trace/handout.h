#pragma once

#include "core/explain/lockstep.h"

#include <QString>

namespace jitflow::ui {

inline constexpr int mostJobsInHandout = 40;

/// Writes the pseudocode, and then for each job its sentences and a chart, with a column for each heuristic.
/// Of a larger plan it covers the jobs from the current one on. Throws io::OutputError.
void writeHandout(const QString& path, const QString& title, Lockstep lockstep, const Solution* best);

} // namespace jitflow::ui
