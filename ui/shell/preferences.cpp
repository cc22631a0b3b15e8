#include "ui/shell/preferences.h"

#include "core/io/wording/translations.h"
#include "ui/common/actions.h"

#include <QActionGroup>
#include <QMenu>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSettings>

namespace jitflow::ui {

namespace {

/// A menu in which one entry is ticked, and whose value is kept in the settings under `key`.
QMenu* settingMenu(QWidget* window, const QString& title, const QString& key,
                   const QList<std::pair<QString, QString>>& valuesAndTexts,
                   const std::function<void()>& changed) {
    auto* menu = new QMenu(title, window);
    auto* group = new QActionGroup(menu);
    for (const auto& [value, text] : valuesAndTexts) {
        QAction* action = makeAction(menu, {key + ":" + value, text}, [key, changed, chosen = value] {
            if (QSettings().value(key).toString() == chosen)
                return;
            QSettings().setValue(key, chosen);
            changed();
        });
        action->setCheckable(true);
        menu->addAction(group->addAction(action));
        action->setChecked(value.isEmpty() || value == QSettings().value(key).toString());
    }
    return menu;
}

} // namespace

Theme Preferences::theme() {
    const QString name = QSettings().value("theme").toString();
    if (name == u"dark")
        return Theme::Dark;
    return name == u"light" ? Theme::Light : Theme::System;
}

QString Preferences::language() {
    return QSettings().value("language").toString();
}

QMenu* Preferences::themeMenu(QWidget* window) {
    return settingMenu(window, tr("&Theme"), "theme",
                       {{"", tr("As the &System")}, {"light", tr("&Light")}, {"dark", tr("&Dark")}},
                       [] { applyTheme(theme()); });
}

QMenu* Preferences::languageMenu(QWidget* window) {
    QList<std::pair<QString, QString>> choices{{"", tr("As the &System")}};
    for (const QString& code : io::languages())
        choices.emplaceBack(code, io::languageName(code));
    return settingMenu(window, tr("Lan&guage"), "language", choices, [window] { offerRestart(window); });
}

void Preferences::offerRestart(QWidget* window) {
    QMessageBox box(QMessageBox::Question, tr("Language"),
                    tr("The language changes when JitFlow starts again."), QMessageBox::NoButton, window);
    const QPushButton* now = box.addButton(tr("&Restart Now"), QMessageBox::AcceptRole);
    box.setEscapeButton(box.addButton(tr("&Later"), QMessageBox::RejectRole));
    box.exec();
    if (box.clickedButton() == now && window->close()) {
        QSettings().sync();
        QProcess::startDetached(QCoreApplication::applicationFilePath(), {});
    }
}

} // namespace jitflow::ui
