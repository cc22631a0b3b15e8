#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/text/read_watch.h"

#include <QString>

#include <string_view>

/// OR-Library's files of weighted tardiness on one machine. They are nothing but numbers: for one instance
/// after another, its times, its weights and its due dates.
namespace jitflow::io {

/// Only a name such as wt40.txt tells how many jobs an instance has. 0 for any other file.
int jobsInTardinessFile(const QString& path, std::string_view text);

/// Throws InputError or Cancelled.
void readTardinessFile(std::string_view text, int jobs, const ImportOptions& options, LoadedInstance& found,
                       const ReadWatch& watch);

} // namespace jitflow::io
