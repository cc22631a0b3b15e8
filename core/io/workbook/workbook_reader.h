#pragma once

#include "core/io/reading/loaded_instance.h"
#include "core/io/text/read_watch.h"

#include <QByteArray>

namespace jitflow::io {

/// Reads the chosen sheet of an xlsx file, or the only one that holds jobs, as readTable() does. A sheet of
/// orders is joined with those of routings and of a shop.
void readWorkbook(const QByteArray& bytes, const ImportOptions& options, LoadedInstance& found,
                  const ReadWatch& watch);

} // namespace jitflow::io
