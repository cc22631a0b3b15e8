#include "ui/shell/history_actions.h"

#include "ui/common/actions.h"

#include <QAction>
#include <QKeySequence>

namespace jitflow::ui {
namespace {

class History {
    Q_DECLARE_TR_FUNCTIONS(History)
};

} // namespace

QList<QAction*> makeHistoryActions(Document& document, QObject* parent) {
    QAction* undo = makeAction(parent, {"undo", History::tr("&Undo"), "undo", QKeySequence::Undo},
                               [&document] { document.undo(); });
    QAction* redo =
        makeAction(parent, {"redo", History::tr("&Redo"), "redo", Qt::CTRL | Qt::SHIFT | Qt::Key_Z},
                   [&document] { document.redo(); });
    redo->setShortcuts({redo->shortcut(), Qt::CTRL | Qt::Key_Y});
    const auto refresh = [&document, undo, redo] {
        undo->setEnabled(document.canUndo());
        undo->setText(document.canUndo() ? History::tr("&Undo %1").arg(menuText(document.undoText()))
                                         : History::tr("&Undo"));
        redo->setEnabled(document.history().canRedo());
        redo->setText(redo->isEnabled() ? History::tr("&Redo %1").arg(menuText(document.history().redoText()))
                                        : History::tr("&Redo"));
    };
    QObject::connect(&document, &Document::projectChanged, parent, refresh);
    refresh();
    return {undo, redo};
}

} // namespace jitflow::ui
