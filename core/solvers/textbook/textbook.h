#pragma once

#include "core/solvers/base/solver.h"

/// The classic methods of scheduling courses. resources/docs/algorithms.md says how each is carried over to a
/// line with due windows.
namespace jitflow {

Proposal proposeMooreHodgson(const SolveRequest& request);
Pseudocode mooreHodgsonPseudocode(Objective objective);

Proposal proposeJohnson(const SolveRequest& request);
Pseudocode johnsonPseudocode(Objective objective);

/// Nawaz, Enscore and Ham. Throws InputError for a plan on which it would take minutes.
Proposal proposeNeh(const SolveRequest& request);
Pseudocode nehPseudocode(Objective objective);

/// Apparent tardiness cost. Throws as NEH does.
Proposal proposeAtc(const SolveRequest& request);
Pseudocode atcPseudocode(Objective objective);

} // namespace jitflow
