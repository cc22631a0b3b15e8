#pragma once

#include "core/explain/costly_decision.h"
#include "core/explain/counterexample.h"
#include "core/explain/replay.h"

#include <QCoreApplication>

namespace jitflow::io {

/// A replay in words. All are plain text.
class StepText {
    Q_DECLARE_TR_FUNCTIONS(StepText)

public:
    static QStringList pseudocode(const Replay& replay);
    /// The line of the pseudocode that the replay is at.
    static int line(const Replay& replay, bool finished);

    /// The replay's current step, with its real numbers.
    static QString sentence(const Replay& replay);
    /// The result, and how the best known plan differs from it.
    static QString conclusion(const Replay& replay, const Solution* best);
    /// For a class, about the round that comes next.
    static QString question(const Replay& replay);
    static QString costlyDecision(const Replay& replay, const CostlyDecision& found);
    /// What has been found, or that nothing has.
    static QString counterexample(const CounterexampleRequest& request, const CounterexampleSearch& search);
};

} // namespace jitflow::io
