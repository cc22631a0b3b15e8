#pragma once

#include "ui/document/document.h"

#include <QAction>
#include <QWidget>

class QComboBox;

namespace jitflow::ui {

/// Shows which scenario is open, and holds the actions that switch, copy, rename and delete scenarios.
class ScenarioBar : public QWidget {
    Q_OBJECT

public:
    explicit ScenarioBar(Document& document, QWidget* parent = nullptr);

    const QList<QAction*>& menuActions() const { return actions_; }

private:
    void refresh();
    void askName(bool forCopy);

    Document& document_;
    QComboBox* choice_;
    QList<QAction*> actions_;
};

/// Fills a combo box with the project's scenarios. It keeps its choice by name, or else takes `fallback`.
void listScenarios(QComboBox& box, const Project& project, int fallback);

} // namespace jitflow::ui
