#pragma once

#include "core/solvers/base/solver.h"

#include <functional>
#include <string_view>

namespace jitflow {

/// Those that are built in, and then those that were added. Any thread may use the functions here.
std::vector<std::reference_wrapper<const Solver>> solvers();
/// Throws std::invalid_argument if the name is taken.
const Solver& addSolver(Solver solver);
/// It leaves the list, but stays valid for those who are using it.
void withdrawSolver(std::string_view name);

const Solver* findSolver(std::string_view name);
/// Throws InputError if there is none.
const Solver& solverNamed(std::string_view name);
const Solver& defaultSolver();

} // namespace jitflow
