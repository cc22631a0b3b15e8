#pragma once

#include "core/solvers/solve.h"

#include <QString>

namespace jitflow::ui {

/// Writes a PDF for printing: the chart of `charted`, if that is given, and then the HTML of `page`. Throws
/// io::OutputError.
void writeReport(const QString& path, const QString& title, const Solution* charted, const QString& page);

} // namespace jitflow::ui
