#pragma once

#include <QAction>
#include <QMenu>
#include <QToolButton>

#include <functional>

namespace jitflow::ui {

/// How an action appears in menus and on buttons.
struct ActionLook {
    /// The object name, by which tests and assistive tools find it.
    QString name;
    QString text;
    QString icon = {};
    QKeySequence shortcut = {};
    /// Replaces the text in the tooltip.
    QString explanation = {};
};

QAction* makeAction(QObject* parent, const ActionLook& look, const std::function<void()>& triggered);
/// Takes over what is being typed into a table's cell. Every action does this first.
void finishTyping();

/// A key without a button, which works while the focus is anywhere in `view`.
void addKey(QWidget& view, const QKeySequence& key, const std::function<void()>& pressed);
QToolButton* makeToolButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

/// A user's text, so that a menu shows its ampersands.
QString menuText(QString text);

/// Null stands for a separator.
void addToMenu(QMenu& menu, const QList<QAction*>& actions);

} // namespace jitflow::ui
