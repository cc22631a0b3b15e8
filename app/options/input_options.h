#pragma once

#include "app/options/arguments.h"
#include "core/io/formats/input_formats.h"
#include "core/io/reading/loaded_instance.h"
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

/// Reads a file, and passes the reader's notices to standard error. Throws InputError.
io::LoadedInstance readOrAsk(const io::InputFile& file, const io::ImportOptions& options);

/// A point in the plan's time, in millionths. One that cannot be read is wrong usage, not a fault of the
/// file.
Time chosenDate(const QString& option, const QString& text, const Instance& instance, bool deadline);

/// Chooses the scenario, and gives it the settings, stops, musts and freezes that the options ask for.
void applyOptions(Project& project, const Arguments& arguments);

/// Throws InputError if there is none.
JobIndex jobNamed(const Instance& instance, const QString& name);

} // namespace jitflow::cli
