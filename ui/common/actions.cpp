#include "ui/common/actions.h"

#include "ui/common/icons.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QShortcut>

namespace jitflow::ui {

QAction* makeAction(QObject* parent, const ActionLook& look, const std::function<void()>& triggered) {
    auto* action = new QAction(look.text, parent);
    action->setObjectName(look.name);
    if (!look.icon.isEmpty())
        action->setIcon(themedIcon(look.icon));
    action->setShortcut(look.shortcut);
    const QString tip = look.explanation.isEmpty() ? action->toolTip() : look.explanation;
    action->setToolTip(
        look.shortcut.isEmpty() ? tip : tip + " (" + look.shortcut.toString(QKeySequence::NativeText) + ")");
    QObject::connect(action, &QAction::triggered, parent, [triggered] {
        finishTyping();
        triggered();
    });
    return action;
}

void finishTyping() {
    // A cell's editor hands in its text when it loses the focus, which a key or a toolbar does not take.
    const QWidget* editor = QApplication::focusWidget();
    const QWidget* viewport = editor ? editor->parentWidget() : nullptr;
    if (auto* table = qobject_cast<QAbstractItemView*>(viewport ? viewport->parentWidget() : nullptr);
        table && table->viewport() == viewport)
        table->setFocus();
}

void addKey(QWidget& view, const QKeySequence& key, const std::function<void()>& pressed) {
    new QShortcut(key, &view, &view, pressed, Qt::WidgetWithChildrenShortcut);
}

QToolButton* makeToolButton(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    return button;
}

QString menuText(QString text) {
    return text.replace(u'&', "&&");
}

void addToMenu(QMenu& menu, const QList<QAction*>& actions) {
    for (QAction* action : actions)
        if (action)
            menu.addAction(action);
        else
            menu.addSeparator();
}

} // namespace jitflow::ui
