#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/text/read_watch.h"

#include <string_view>

namespace jitflow::io {

/// The files of bare numbers in which flow shop benchmarks are passed around: Taillard's, OR-Library's, and
/// those with due dates.
bool isBenchmarkFile(std::string_view text);

/// Throws InputError or Cancelled.
void readBenchmarkFile(std::string_view text, const ImportOptions& options, LoadedInstance& found,
                       const ReadWatch& watch);

} // namespace jitflow::io
