#pragma once

#include "core/io/reading/loaded_instance.h"

namespace jitflow::io {

/// Looks at the plan that a table gave for signs that it was misread: no job could be on time even alone, or
/// the lengths and due dates seem to be in different units. That is a problem for the user to settle, or only
/// a warning if the table is tiny or has JitFlow's own headers.
void checkSense(const ImportOptions& options, LoadedInstance& found);

} // namespace jitflow::io
