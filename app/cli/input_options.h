#pragma once

#include "app/cli/arguments.h"
#include "core/project/project.h"

#include <QCommandLineOption>
#include <QList>
#include <QString>

namespace jitflow::cli {

/// The options that say how a command's file is read, and what is changed in it.
QList<QCommandLineOption> inputOptions();

struct Input {
    /// With the chosen scenario as the current one.
    Project project;
    /// Whether the file held a schedule, as opposed to jobs alone.
    bool scheduled = false;
};

/// Reads the command's file, passes the reader's notices to standard error, and applies the options to it.
Input loadInput(const Arguments& arguments);

/// Throws InputError if there is none.
JobIndex jobNamed(const Instance& instance, const QString& name);

} // namespace jitflow::cli
