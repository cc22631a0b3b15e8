#pragma once

#include "ui/document/document.h"

#include <QObject>

class QAction;

namespace jitflow::ui {

/// Undo and Redo, which name the step that they would take.
QList<QAction*> makeHistoryActions(Document& document, QObject* parent);

} // namespace jitflow::ui
