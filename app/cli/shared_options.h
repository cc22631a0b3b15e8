#pragma once

#include "app/cli/command.h"
#include "core/solvers/solver.h"

/// The options that several commands take, each beside the function that reads it.
namespace jitflow::cli {

QCommandLineOption outputOption();
QCommandLineOption objectiveOption();
QCommandLineOption holdOption();
HoldRule chosenSolverHold(const Arguments& arguments);
std::optional<double> chosenTimeLimit(const Arguments& arguments);
std::optional<int> chosenThreads(const Arguments& arguments);

QList<QCommandLineOption> solverOptions();
const Solver& chosenSolver(const Arguments& arguments);
SolveOptions chosenSolveOptions(const Arguments& arguments);

QList<QCommandLineOption> resultOptions();
using ResultWriter = void (*)(const Solution&, QIODevice&);
/// The index among `names`: by --format, or else by the ending of --output.
qsizetype chosenFormat(const Arguments& arguments, const QStringList& names);
ResultWriter chosenResultWriter(const Arguments& arguments);

void refuseToOverwriteInput(const Arguments& arguments, const QString& option);
/// Reads the command's file, and passes the reader's notices to standard error.
InstancePtr loadInput(const Arguments& arguments);

void printMessage(const QString& message);

} // namespace jitflow::cli
