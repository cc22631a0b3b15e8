#pragma once

#include "core/api/errors.h"
#include "core/solvers/base/solver.h"

namespace jitflow::api {

/// Without the callbacks. Throws Error or InputError.
SolveRequest requestOf(const Plan& plan, const Options& options);

/// Runs the work, and turns the core's exceptions into the library's.
template <typename Work>
auto withOwnErrors(const Plan& plan, const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw errorOf(error.problem, plan);
    } catch (const std::invalid_argument& error) {
        throw Error(error.what());
    }
}

} // namespace jitflow::api
