#pragma once

#include "app/options/arguments.h"

#include <QCommandLineOption>

namespace jitflow::workbench {

/// Holds the translation context of the workbench's command line.
class Workbench {
    Q_DECLARE_TR_FUNCTIONS(Workbench)
};

QList<QCommandLineOption> allOptions();

/// Does what --export and --report ask for.
void exportFiles(const cli::Arguments& arguments);

} // namespace jitflow::workbench
