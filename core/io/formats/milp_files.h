#pragma once

#include "core/solvers/milp/linear_model.h"

#include <QIODevice>

/// The model for other solvers. Variables are numbered, and users' names stand only in comments.
namespace jitflow::io {

/// CPLEX LP format.
void writeLpFile(const LinearModel& model, const Instance& instance, QIODevice& device);
/// Free MPS format.
void writeMpsFile(const LinearModel& model, const Instance& instance, QIODevice& device);

} // namespace jitflow::io
