#pragma once

#include <QString>

#include <cstdint>

namespace jitflow::io {

/// Whether a workbook that was just written unpacks, has every part up to its closing tag, and holds this
/// many cells. libxlsxwriter does not notice when one of its temporary files is cut short.
bool isWholeWorkbook(const QString& path, std::int64_t cells);

} // namespace jitflow::io
