#pragma once

#include <QMenu>

#include <functional>

namespace jitflow::ui {

class ManualWindow;

/// Opens the manual and the box about the program.
class HelpMenu : public QMenu {
    Q_OBJECT

public:
    /// `currentPage` tells where F1 opens the manual.
    HelpMenu(const std::function<QString()>& currentPage, QWidget* window);

private:
    void showManual(const QString& page);
    void showAbout();

    ManualWindow* manual_ = nullptr;
};

} // namespace jitflow::ui
