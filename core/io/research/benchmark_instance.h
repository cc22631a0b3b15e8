#pragma once

#include "core/io/reading/raw_plan.h"
#include "core/io/research/text_lines.h"
#include "core/io/text/read_watch.h"

#include <utility>

namespace jitflow::io {

bool startsWithNumber(const TextLines& lines);

/// The line above n in a hybrid shop with due windows.
bool isHybridMark(const TextLines& lines);

/// n and m, from one line or two, the last of which it stays on. Throws InputError past a limit.
std::pair<int, int> readInstanceSize(TextLines& lines);

/// From the line with n on, or from the mark above it. The count of the numbers that follow tells their
/// layout.
RawPlan readBenchmarkInstance(TextLines lines, const ImportOptions& options, LoadedInstance& found,
                              const ReadWatch& watch);

} // namespace jitflow::io
