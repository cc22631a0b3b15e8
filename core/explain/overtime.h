#pragma once

#include "core/explain/overtime_slots.h"
#include "core/solvers/solve.h"

namespace jitflow {

/// How much overtime may be advised, in minutes of one machine.
struct OvertimeBudget {
    std::int64_t minutes = 0;
    std::int64_t mostPerDay = 4 * 60;
};

/// Some overtime, and the plan that was made with it.
struct OvertimeChoice {
    std::vector<OvertimeBlock> blocks;
    Solution solution = {};

    Time length() const;
    double hours() const { return solution.schedule->instance().timeScale().toReal(length()) / 60; }
};

/// By rising hours and falling penalty. The first has none, unless the musts or caps need some.
using OvertimeAdvice = std::vector<OvertimeChoice>;

/// The time that is taken unless the request has a limit.
inline constexpr double defaultOvertimeSeconds = 12;

/// Where and when overtime saves most. `onChoice` is called with the advice so far, on the caller's thread.
/// Throws InputError for a plan without shifts, or as solve() does.
OvertimeAdvice adviseOvertime(const SolveRequest& request, OvertimeBudget budget,
                              const std::function<void(const OvertimeAdvice&)>& onChoice = {});

} // namespace jitflow
