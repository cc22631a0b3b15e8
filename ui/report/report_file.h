#pragma once

#include "core/solvers/solve.h"

#include <QString>

#include <functional>

namespace jitflow::ui {

/// Writes a PDF for printing: the chart of `charted`, if that is given, and then the HTML that `page` makes.
/// That and the writing happen off the GUI thread. Throws io::OutputError.
void writeReport(const QString& path, const QString& title, const Solution* charted,
                 const std::function<QString()>& page);

} // namespace jitflow::ui
