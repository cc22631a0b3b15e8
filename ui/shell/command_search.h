#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;
class QMenuBar;

namespace jitflow::ui {

/// Finds a command of the menus by a few letters of its name, its menu or its explanation.
class CommandSearch : public QDialog {
    Q_OBJECT

public:
    /// Asks for a command, and runs it.
    static void ask(QMenuBar& menus);

protected:
    /// The arrow keys move through the list while the field has the focus.
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A command, and the menus that lead to it.
    struct Command {
        QAction* action;
        QString path;
    };

    explicit CommandSearch(QMenuBar& menus);
    void collect(const QList<QAction*>& actions, const QString& path);
    void showMatches();

    QLineEdit* words_;
    QListWidget* matches_;
    QList<Command> commands_;
};

} // namespace jitflow::ui
