#include "ui/help/help_menu.h"

#include "ui/common/actions.h"
#include "ui/help/manual_window.h"

#include <QApplication>
#include <QMessageBox>

namespace jitflow::ui {

HelpMenu::HelpMenu(const std::function<QString()>& currentPage, QWidget* window)
    : QMenu(tr("&Help"), window) {
    QAction* manual = makeAction(this, {"manual", tr("&Manual"), "help", Qt::Key_F1},
                                 [this, currentPage] { showManual(currentPage()); });
    // So that the key works in a presentation too, which hides the menus.
    window->addAction(manual);
    addToMenu(*this,
              {manual,
               makeAction(this, {"keys", tr("&Keys")}, [this] { showManual("getting-started.md#keys"); }),
               nullptr, makeAction(this, {"about", tr("&About JitFlow")}, [this] { showAbout(); })});
}

void HelpMenu::showManual(const QString& page) {
    if (!manual_)
        manual_ = new ManualWindow(parentWidget());
    manual_->show();
    manual_->open(page);
    manual_->raise();
    manual_->activateWindow();
}

void HelpMenu::showAbout() {
    QMessageBox::about(
        parentWidget(), tr("About JitFlow"),
        tr("JitFlow %1\n\nA workbench for just-in-time flow shop scheduling. F1 and F2 follow Adamu, Idowu "
           "and Budlender, “Heuristic approach for solving flow shop machine scheduling problems”.\n\n"
           "Free software under the GNU General Public License, version 3.")
            .arg(QApplication::applicationVersion()));
}

} // namespace jitflow::ui
