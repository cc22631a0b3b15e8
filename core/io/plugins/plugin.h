#pragma once

#include "core/solvers/base/solver.h"

#include <QStringList>

namespace jitflow::io {

/// A heuristic that is a program of the user's. Its command comes from the user's settings or command line,
/// and never from a file that is opened.
struct Plugin {
    /// As isPluginName() allows.
    QString name;
    QString command;

    /// The files that the command names, such as its script.
    QStringList files() const;
    bool operator==(const Plugin&) const = default;
};

/// Lower-case letters, digits, - and _, so that it can be typed, and can stand in any table.
bool isPluginName(const QString& name);
/// From the command's script or program, and unlike that of any solver.
QString freePluginName(const QString& command);

/// Gets what a plug-in writes to its error output, on the thread that runs it.
using ErrorOutput = std::function<void(const QString& text)>;

/// Its `propose` throws PluginError, or Cancelled. It lets the program take the time limit and half as much
/// again, but at least 3 seconds more.
Solver solverFor(const Plugin& plugin, const ErrorOutput& onErrorOutput);

} // namespace jitflow::io
