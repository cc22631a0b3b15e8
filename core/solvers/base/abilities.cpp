#include "core/solvers/base/abilities.h"

#include "core/model/input_error.h"

namespace jitflow {

void requireAbilities(const Abilities& abilities, const std::string& algorithm, const Instance& instance) {
    if (!abilities.calendars && instance.hasCalendars())
        throw InputError({.fault = Fault::CannotHonourCalendars, .value = algorithm});
    if (!abilities.freezes &&
        (instance.data().frozenUntil > 0 || keptCount(instance, inputSequence(instance)) > 0))
        throw InputError({.fault = Fault::CannotHonourFreezes, .value = algorithm});
}

} // namespace jitflow
