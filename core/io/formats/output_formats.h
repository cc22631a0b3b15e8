#pragma once

#include "core/project/project.h"
#include "core/solvers/solve.h"

#include <QIODevice>
#include <QString>

namespace jitflow::io {

/// A way to write the problem itself, as opposed to a schedule.
struct OutputFormat {
    /// English, with translations under the context "Formats".
    const char* title;
    const char* suffix;
    void (*write)(const Project& project, QIODevice& device);
    /// What it holds of the plan.
    enum class Holds { All, JobTable, Shop } holds = Holds::All;
};

std::span<const OutputFormat> outputFormats();
/// The first with the file's ending.
const OutputFormat* findOutputFormat(const QString& path);

const OutputFormat& shopWorkbookFormat();

/// What the user should know that the format leaves out, if anything.
QString lossIn(const OutputFormat& format, const Instance& instance);

} // namespace jitflow::io
