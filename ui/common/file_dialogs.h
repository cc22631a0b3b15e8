#pragma once

#include <QString>

class QWidget;

/// File dialogs that start in the folder used last. An empty answer means that the user cancelled.
namespace jitflow::ui {

QString askFileToOpen(QWidget* parent, const QString& caption, const QString& filter);
/// A name without an ending gets that of the chosen filter.
QString askFileToSave(QWidget* parent, const QString& caption, const QString& baseName,
                      const QString& filter);

} // namespace jitflow::ui
