#pragma once

#include "core/explain/counterexample.h"
#include "ui/common/empty_view.h"
#include "ui/trace/step_player.h"

#include <QWidget>

namespace jitflow::ui {

class StepPane;

/// A heuristic, or two side by side, one decision at a time.
class StepsView : public QWidget {
    Q_OBJECT

public:
    explicit StepsView(Document& document, QWidget* parent = nullptr);

    StepPlayer& player() { return player_; }
    StepPane& pane(int index) const { return *panes_[index]; }

signals:
    /// The window should give the view the whole screen, or take it back.
    void presenting(bool on);
    void failed(const QString& message);
    void counterexampleFound(const jitflow::Counterexample& example, const QString& summary);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void showRecording();
    void showMoment();
    void fitType();
    void present(bool on);
    void exportHandout();
    void findCounterexample();

    Document& document_;
    StepPlayer player_;
    EmptyView* placeholder_;
    QWidget* stage_;

    std::array<StepPane*, 2> panes_{};
    QAction* handout_ = nullptr;
    bool presenting_ = false;
    std::optional<bool> axesForResult_;
    /// It only grows from step to step, so that the charts stay still.
    int sentenceHeight_ = 0;
};

} // namespace jitflow::ui
