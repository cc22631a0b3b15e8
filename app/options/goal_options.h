#pragma once

#include "app/options/arguments.h"
#include "core/project/draft.h"

namespace jitflow::cli {

/// The options that change what a plan asks for: caps, the spread of times, and late starts.
QList<QCommandLineOption> goalOptions();

/// Throws UsageError, or InputError for a job that is not there.
void applyGoalOptions(Draft& draft, const Arguments& arguments);

/// A length of time as millionths. A bare number counts the plan's unit.
Time chosenLength(const QString& option, const QString& text, const std::optional<Dating>& dating);

} // namespace jitflow::cli
