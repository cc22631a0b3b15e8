#pragma once

namespace jitflow::io {

/// Whether a person sees the error output as it is written.
bool errorsGoToTerminal();

/// Whether there may be a screen to open a window on.
bool hasDisplay();

/// Keeps the system from changing the line ends in what is written to an open file.
void writeBytesAsTheyAre(int descriptor);

/// Hands an open file's bytes to its disk. Returns the `errno` if they were lost, and otherwise 0.
int flushToDisk(int descriptor);

} // namespace jitflow::io
