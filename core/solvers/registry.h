#pragma once

#include "core/solvers/base/solver.h"

#include <deque>
#include <string_view>

namespace jitflow {

/// Every solver: those that are built in, and then those that were added. None ever moves or goes.
const std::deque<Solver>& solvers();

/// Call it while no other thread is using the solvers. Throws std::invalid_argument if the name is taken.
const Solver& addSolver(Solver solver);

const Solver* findSolver(std::string_view name);
/// Throws InputError if there is none.
const Solver& solverNamed(std::string_view name);
const Solver& defaultSolver();

} // namespace jitflow
