#pragma once

#include <QLineEdit>

namespace jitflow::ui {

/// A path that can be typed, or chosen with the button at its end.
QLineEdit* makeFileField(const QString& name, const QString& caption, const QString& filter);
QLineEdit* makeFolderField(const QString& name, const QString& caption);

} // namespace jitflow::ui
