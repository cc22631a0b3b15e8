#include "core/solvers/base/abilities.h"

#include "core/model/input_error.h"

namespace jitflow {

void requireAtMost(int mostJobs, const std::string& algorithm, const Instance& instance) {
    if (instance.jobCount() > mostJobs)
        throw InputError(
            {.fault = Fault::TooLargeForSolver, .value = algorithm, .other = std::to_string(mostJobs)});
}

void requireAbilities(const Abilities& abilities, const std::string& algorithm, const Instance& instance,
                      Objective objective) {
    if (!abilities.lines && instance.isLine())
        throw InputError({.fault = Fault::CannotHonourLines, .value = algorithm});
    if (!abilities.timeObjectives && !countsMissedJobs(objective))
        throw InputError({.fault = Fault::CannotHonourObjective,
                          .value = algorithm,
                          .other = std::string(keyword(objective))});
    if (!abilities.calendars && instance.hasCalendars())
        throw InputError({.fault = Fault::CannotHonourCalendars, .value = algorithm});
    if (!abilities.freezes && (instance.openFrom() > 0 || keptCount(instance, inputSequence(instance)) > 0))
        throw InputError({.fault = Fault::CannotHonourFreezes, .value = algorithm});
}

} // namespace jitflow
