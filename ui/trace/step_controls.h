#pragma once

#include "ui/common/actions.h"
#include "ui/plugins/algorithm_box.h"
#include "ui/trace/step_player.h"

#include <QToolBar>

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

    /// Shows the player's heuristics in the two boxes.
    void showHeuristics();

private:
    using Target = std::function<std::optional<int>(const Lockstep&)>;

    QAction* makeJump(const ActionLook& look, const Target& target);
    void addHeuristicChoice();
    void addSteppers();
    void addTransport();
    void addJumps(Document& document);
    void refresh();

    StepPlayer& player_;
    QWidget& view_;
    std::array<AlgorithmBox*, 2> heuristics_{};
    QAction* play_ = nullptr;
    QAction* forward_ = nullptr;
    QAction* costly_ = nullptr;
    QSlider* slider_ = nullptr;
    QLabel* counter_ = nullptr;
    /// Each jump, with where it would lead; it is disabled when that is nowhere.
    QList<std::pair<QAction*, Target>> jumps_;
};

} // namespace jitflow::ui
