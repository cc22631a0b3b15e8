#pragma once

#include <QIcon>

namespace jitflow::ui {

/// A line icon from resources/icons, in the palette's text colour at whatever size it is drawn.
QIcon themedIcon(const QString& name);

} // namespace jitflow::ui
