#pragma once

#include "app/options/arguments.h"
#include "core/io/reading/import_options.h"

#include <QCommandLineOption>

namespace jitflow::cli {

/// The options that settle what a file leaves open.
QList<QCommandLineOption> importOptions();

io::ImportOptions chosenImport(const Arguments& arguments);

} // namespace jitflow::cli
