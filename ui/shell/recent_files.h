#pragma once

#include <QMenu>

namespace jitflow::ui {

/// The files opened last, kept in the settings.
class RecentFilesMenu : public QMenu {
    Q_OBJECT

public:
    explicit RecentFilesMenu(QWidget* parent);

    static QStringList paths();
    void remember(const QString& path);

signals:
    void chosen(const QString& path);

private:
    void rebuild();
};

} // namespace jitflow::ui
