#pragma once

#include "core/project/project.h"

#include <QCoreApplication>

namespace jitflow::ui {

/// What a switch of the Goals panel does to a scenario, in a sentence. Each takes a while, and throws
/// InputError or Cancelled.
class GoalEffects {
    Q_DECLARE_TR_FUNCTIONS(GoalEffects)

public:
    /// Early starts against late ones.
    static QString ofLateStarts(const Scenario& scenario, const std::stop_token& stop);
    /// A short run without the overdue jobs first, against one with them.
    static QString ofOverdueFirst(const Scenario& scenario, const std::stop_token& stop);
};

} // namespace jitflow::ui
