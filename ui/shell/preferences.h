#pragma once

#include "ui/shell/workbench_style.h"

#include <QCoreApplication>

class QMenu;

namespace jitflow::ui {

/// The theme and the language: what the settings hold, and the menus that choose them.
class Preferences {
    Q_DECLARE_TR_FUNCTIONS(Preferences)

public:
    static Theme theme();
    /// Empty for the system's.
    static QString language();

    static QMenu* themeMenu(QWidget* window);
    static QMenu* languageMenu(QWidget* window);

private:
    static void offerRestart(QWidget* window);
};

} // namespace jitflow::ui
