#pragma once

#include "core/io/values/sheet_writer.h"
#include "core/solvers/solve.h"

#include <QIODevice>

namespace jitflow::io {

/// For people, in their language.
void writeResultText(const Solution& solution, QIODevice& device);

/// For programs: JSON and plain CSV never change with the locale.
void writeResultJson(const Solution& solution, QIODevice& device);
void writeResultCsv(const Solution& solution, QIODevice& device, CsvStyle style = CsvStyle::Plain);

/// An xlsx file for people: a summary, the jobs, and a dispatch list for each machine.
void writeResultWorkbook(const Solution& solution, QIODevice& device);

} // namespace jitflow::io
