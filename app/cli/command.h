#pragma once

#include "app/cli/arguments.h"

namespace jitflow::cli {

/// Holds the translation context of the command line.
class Cli {
    Q_DECLARE_TR_FUNCTIONS(Cli)
};

struct Command {
    QString name;
    QString summary;
    bool takesFile = true;
    QList<QCommandLineOption> options;
    /// Arguments that follow the command's name.
    QStringList examples;
    void (*run)(const Arguments&) = nullptr;
};

Command solveCommand();
Command evaluateCommand();
Command explainCommand();
Command promiseCommand();
Command generateCommand();
Command convertCommand();
Command experimentCommand();

} // namespace jitflow::cli
