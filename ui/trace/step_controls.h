#pragma once

#include "ui/trace/step_player.h"

#include <QToolBar>

class QComboBox;
class QLabel;
class QSlider;

namespace jitflow::ui {

/// The buttons, slider and keys that move a StepPlayer. The keys work anywhere in `view`.
class StepControls : public QToolBar {
    Q_OBJECT

public:
    StepControls(Document& document, StepPlayer& player, QWidget& view);

    /// Adds a button whose key works anywhere in the view.
    void addControl(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

private:
    void addHeuristicChoice();
    void addTransport();
    void addJumps(Document& document);
    void refresh();

    StepPlayer& player_;
    QWidget& view_;
    QAction* play_ = nullptr;
    QSlider* slider_ = nullptr;
    QLabel* counter_ = nullptr;
    /// Each jump, with where it would lead; it is disabled when that is nowhere.
    QList<std::pair<QAction*, std::function<std::optional<int>(const Lockstep&)>>> jumps_;
};

} // namespace jitflow::ui
