#pragma once

#include "core/io/text/output_file.h"

#include <QStringList>

namespace jitflow::io {

/// Writes columns that line up on a terminal. `alignment` holds an l or r per column.
/// Each row is asked for twice, to measure and to write, so that none is kept.
void writeTextTable(TextSink& sink, const QStringList& headers, std::string_view alignment, int rowCount,
                    const std::function<QStringList(int)>& rowAt);

void writeLine(TextSink& sink, const QString& line = {});

} // namespace jitflow::io
