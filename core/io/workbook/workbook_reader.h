#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/text/read_watch.h"

#include <QByteArray>

namespace jitflow::io {

/// Reads the chosen sheet of an xlsx file, or the only one that holds jobs, as readTable() does.
void readWorkbook(const QByteArray& bytes, const ImportOptions& options, LoadedInstance& found,
                  const ReadWatch& watch);

} // namespace jitflow::io
