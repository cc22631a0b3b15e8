#pragma once

#include "app/options/arguments.h"
#include "core/project/project.h"

#include <QCommandLineOption>
#include <QList>
#include <QString>

namespace jitflow::cli {

/// The options that say how a command's file is read, and what is changed in it.
QList<QCommandLineOption> inputOptions();
/// Those of them that change it.
QList<QCommandLineOption> steeringOptions();

/// Reads the command's file, passes the reader's notices to standard error, and applies the options to it.
/// The chosen scenario is the current one.
Project loadInput(const Arguments& arguments, const QString& fallback = {});

/// Chooses the scenario, and gives it the settings, stops, musts and freezes that the options ask for.
void applyOptions(Project& project, const Arguments& arguments);

/// Throws InputError if there is none.
JobIndex jobNamed(const Instance& instance, const QString& name);

} // namespace jitflow::cli
