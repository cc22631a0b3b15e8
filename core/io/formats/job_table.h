#pragma once

#include "core/io/formats/loaded_instance.h"

#include <QIODevice>

#include <stop_token>

namespace jitflow::io {

/// Reads a table with a header and a row per job. Throws InputError with row and column, or Cancelled.
LoadedInstance readJobTable(QByteArray bytes, const std::stop_token& stop = {});

void writeJobTable(const Instance& instance, QIODevice& device);

} // namespace jitflow::io
