#pragma once

#include "core/solvers/solve.h"

#include <QString>

namespace jitflow::ui {

/// Writes a PDF for printing: the chart on the first page, and then `page`, from reportPage(). Throws
/// io::OutputError.
void writeReport(const QString& path, const QString& title, const Solution& solution, const QString& page);

} // namespace jitflow::ui
