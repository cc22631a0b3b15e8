#pragma once

#include "app/options/arguments.h"
#include "core/project/project.h"
#include "core/solvers/solve.h"

/// The options that several commands take, each beside the function that reads it.
namespace jitflow::cli {

QCommandLineOption outputOption();
QCommandLineOption objectiveOption();
QCommandLineOption holdOption();
QCommandLineOption seedOption();
HoldRule chosenSolverHold(const Arguments& arguments);
std::optional<double> chosenTimeLimit(const Arguments& arguments);
std::optional<int> chosenThreads(const Arguments& arguments);

QCommandLineOption pluginOption();
/// Makes a solver of a command, and returns its name. By default, its error output goes to ours.
std::function<QString(const QString& command)>& pluginRegistrar();
/// Registers each --plugin once, and returns their names.
QStringList chosenPlugins(const Arguments& arguments);
/// The solver that an option names.
const Solver& chosenSolver(const Arguments& arguments, const QString& option);

QList<QCommandLineOption> solverOptions();
/// For a command that takes only some of them.
QList<QCommandLineOption> solverOptionsNamed(const QStringList& names);
/// `settings`, with whatever the options change.
RunSettings chosenSettings(const Arguments& arguments, RunSettings settings);
/// Times --order, or else the scenario's own.
Solution evaluateChosenSequence(const Arguments& arguments, const Scenario& scenario);

QList<QCommandLineOption> resultOptions();
/// Writes the current scenario's schedule to --output.
using ResultWriter = std::function<void(const Project&)>;
/// The index among `names`: by --format, or else by the ending of --output.
qsizetype chosenFormat(const Arguments& arguments, const QStringList& names);
ResultWriter chosenResultWriter(const Arguments& arguments);

void refuseToOverwriteInput(const Arguments& arguments, const QString& option);

void printMessage(const QString& message);

} // namespace jitflow::cli
