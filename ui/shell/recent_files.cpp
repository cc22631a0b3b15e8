#include "ui/shell/recent_files.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace jitflow::ui {

RecentFilesMenu::RecentFilesMenu(QWidget* parent) : QMenu(tr("Open &Recent"), parent) {
    rebuild();
}

QStringList RecentFilesMenu::paths() {
    return QSettings().value("recentFiles").toStringList();
}

void RecentFilesMenu::remember(const QString& path) {
    constexpr int kept = 8;
    QStringList recent = QStringList(QFileInfo(path).absoluteFilePath()) + paths();
    recent.removeDuplicates();
    QSettings().setValue("recentFiles", recent.mid(0, kept));
    rebuild();
}

void RecentFilesMenu::rebuild() {
    clear();
    for (const QString& path : paths())
        addAction(QDir::toNativeSeparators(path).replace(u'&', "&&"), this,
                  [this, path] { emit chosen(path); });
    setEnabled(!isEmpty());
}

} // namespace jitflow::ui
