#pragma once

#include <QString>

#include <functional>

namespace jitflow::ui {

/// Runs work on another thread and waits for it. If that takes a moment, a dialog says so, and the window
/// goes on painting. Rethrows what the work threw.
void waitFor(const QString& activity, const std::function<void()>& work);

} // namespace jitflow::ui
