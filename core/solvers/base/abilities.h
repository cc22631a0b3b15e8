#pragma once

#include "core/model/instance.h"

#include <string>

namespace jitflow {

/// What a solver can honour beyond the paper's problem. Musts are not listed, as solve() makes room for them
/// where a solver does not.
struct Abilities {
    /// Shifts, holidays and stops.
    bool calendars = true;
    /// Frozen jobs and fixed starts.
    bool freezes = true;
    /// Parallel machines, skips, changeovers and all else that a classic plan lacks.
    bool lines = true;
    /// The objectives that measure time rather than missed jobs.
    bool timeObjectives = true;
};

/// For a solver that would take minutes on more jobs. Throws InputError, which names the algorithm.
void requireAtMost(int mostJobs, const std::string& algorithm, const Instance& instance);

/// Throws InputError, which names the algorithm, if the plan needs more than that.
void requireAbilities(const Abilities& abilities, const std::string& algorithm, const Instance& instance,
                      Objective objective);

} // namespace jitflow
