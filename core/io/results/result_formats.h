#pragma once

#include "core/project/project.h"

#include <span>

class QIODevice;

namespace jitflow::io {

/// A way to write the current scenario's schedule.
struct ResultFormat {
    /// English, with translations under the context "Formats".
    const char* title;
    /// For --format, and as a file's ending.
    const char* name;
    void (*write)(const Project& project, QIODevice& device);
};

/// The first is for reading in a terminal. Where two have one name, the command line takes the first.
std::span<const ResultFormat> resultFormats();

} // namespace jitflow::io
