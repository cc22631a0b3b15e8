#pragma once

#include "core/solvers/solve.h"

#include <QString>

namespace jitflow::ui {

/// The text of a report, as HTML: the measures, the machines, and the late jobs with their reasons. It may
/// take seconds.
QString reportPage(const Solution& solution);

} // namespace jitflow::ui
