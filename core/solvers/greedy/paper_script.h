#pragma once

#include "core/solvers/base/step.h"
#include "core/solvers/greedy/paper_rules.h"

namespace jitflow {

/// What F1 or F2 says as it goes, under one objective.
struct PaperScript {
    Pseudocode pseudocode;
    Remark accept;
    Remark acceptUndated;
    Remark late;
    Remark tryInVain;
    Remark tryWithSuccess;
    Remark swap;
    Remark rejectAfterTries;
    Remark rejectWithoutCandidate;
    Remark rejectMust;
    /// Why an accepted job is a candidate: it is worth less, or the late job is a must.
    Phrase worthLess;
    Phrase noMust;
};

const PaperScript& paperScript(Heuristic heuristic, Objective objective);

} // namespace jitflow
