#pragma once

#include "app/options/arguments.h"

namespace jitflow::cli {

/// One command of jitflow-cli, with its help.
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
Command riskCommand();
Command tradeoffCommand();
Command updateCommand();
Command loadCommand();
Command overtimeCommand();
Command generateCommand();
Command convertCommand();
Command experimentCommand();
Command stepsCommand();
Command counterexampleCommand();

} // namespace jitflow::cli
