#pragma once

#include <QIODevice>
#include <QString>

#include <functional>

namespace jitflow::ui {

/// Runs work on another thread and waits for it. If that takes a moment, a dialog says so, and the window
/// goes on painting. Rethrows what the work threw.
void waitFor(const QString& activity, const std::function<void()>& work);

/// io::writeFile() in that way.
void writeAndWait(const QString& path, const std::function<void(QIODevice&)>& write);

} // namespace jitflow::ui
