#pragma once

#include <QString>
#include <QStringList>

#include <functional>
#include <optional>

class QWidget;

/// File dialogs that start in the folder used last. An empty answer means that the user cancelled.
namespace jitflow::ui {

QString askFileToOpen(QWidget* parent, const QString& caption, const QString& filter);
/// A name without one of the filters' endings gets that of the chosen filter.
QString askFileToSave(QWidget* parent, const QString& caption, const QString& baseName,
                      const QString& filter);

/// A path, and which of the filters fits it: the chosen one, or else the first with the ending that was
/// typed.
struct FileAndFormat {
    QString path;
    qsizetype format = 0;
};
FileAndFormat askFileAndFormat(QWidget* parent, const QString& caption, const QString& baseName,
                               const QStringList& filters);

QString askFolder(QWidget* parent, const QString& caption);
/// Workbooks and text tables.
QString tableFileFilter();

/// For a row of one of the tables of formats.
QString fileFilter(const char* title, const char* suffix);

/// Asks for a file and, unless the user cancels, has it written. Returns the message if that fails.
std::optional<QString> exportFile(QWidget* parent, const QString& caption, const QString& baseName,
                                  const QString& filter,
                                  const std::function<void(const QString& path)>& write);

} // namespace jitflow::ui
