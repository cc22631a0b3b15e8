#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/text/read_watch.h"

#include <string_view>

namespace jitflow::io {

bool isLekinJobFile(std::string_view text);
bool isLekinMachineFile(std::string_view text);

/// `machines` is the .mch file that belongs to the .job file, or empty. Throws InputError or Cancelled.
void readLekinFiles(std::string_view jobs, std::string_view machines, const ImportOptions& options,
                    LoadedInstance& found, const ReadWatch& watch);

} // namespace jitflow::io
