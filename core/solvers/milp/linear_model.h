#pragma once

#include "core/solvers/base/abilities.h"
#include "core/timing/timing.h"

namespace jitflow {

inline constexpr std::int64_t mostMilpCoefficients = 5'000'000;

inline constexpr Abilities milpAbilities{
    .calendars = false, .freezes = false, .lines = false, .timeObjectives = false};

/// A mixed-integer programme to be minimised, with exact coefficients. All variables are non-negative.
struct LinearModel {
    /// A column of the programme.
    struct Variable {
        std::string name;
        bool binary = false;
        /// At `costScale`.
        Weight cost = 0;
    };
    /// A variable times a coefficient.
    struct Term {
        int variable;
        /// At the row's scale.
        std::int64_t coefficient;
    };
    /// How a row's sum compares with its limit.
    enum class Sense { AtMost, AtLeast, Equal };
    /// One constraint.
    struct Row {
        std::string name;
        Sense sense;
        std::int64_t limit;
        Scale scale;
        std::vector<Term> terms = {};
    };

    std::vector<Variable> variables;
    std::vector<Row> rows;
    Scale costScale;
};

/// Throws InputError if the model of a problem of this size would be too large.
void checkMilpSize(std::int64_t jobs, std::int64_t machines);

/// The paper's positional model, repaired; see resources/docs/algorithms.md. Its optimum is the least
/// penalty. Throws InputError if it would be too large, or cannot express the plan.
LinearModel buildPositionalModel(const Timing& timing, Objective objective);

/// The variable that is 1 when the job is on time, at that position.
inline int placementVariable(const Instance& instance, JobIndex job, int position) {
    return job * instance.jobCount() + position;
}

} // namespace jitflow
