#pragma once

#include "core/solvers/base/solver.h"

namespace jitflow {

/// What a heuristic has decided so far.
struct Choices {
    /// These keep their order. The frozen jobs are not among them.
    Sequence accepted = {};
    /// Where missed jobs count, these are lost. Otherwise they go last.
    JobList rejected = {};
    /// Whether the other jobs can only follow the accepted ones, or may also go between them.
    bool othersFollow = false;
};

/// A whole sequence, and the penalty that it has if no rejected job is on time by luck.
struct Completion {
    Sequence sequence;
    Weight penalty = 0;
};

/// Thrown when a search for a completion would take too long.
class TooManyCompletions : public std::exception {};

/// The best sequence that keeps the choices, musts and caps, if its penalty is at most `ceiling`, by branch
/// and bound. It settles for any that reaches `floor`. Throws TooManyCompletions or Cancelled.
std::optional<Completion> bestCompletion(const SolveRequest& request, const Choices& choices, Weight floor,
                                         Weight ceiling);

} // namespace jitflow
