#include "ui/trace/steps_view.h"

#include "core/io/wording/values.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/theme.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/trace/counterexample_dialog.h"
#include "ui/trace/handout.h"

#include "ui/trace/step_chart.h"
#include "ui/trace/step_controls.h"
#include "ui/trace/step_pane.h"

namespace jitflow::ui {

StepsView::StepsView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), player_(document), placeholder_(new EmptyView),
      stage_(new QWidget) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Steps"));
    auto* controls = new StepControls(document, player_, *this);
    QAction* presentation = makeAction(
        this, {"present", tr("Present"), "present", Qt::Key_F11, tr("Full screen, in large type")}, [] {});
    presentation->setCheckable(true);
    connect(presentation, &QAction::toggled, this, &StepsView::present);
    addKey(*this, Qt::Key_Escape, [presentation] { presentation->setChecked(false); });
    handout_ = makeAction(
        this, {"handout", tr("Handout"), "export", Qt::Key_H, tr("Export the steps as a PDF handout")},
        [this] { exportHandout(); });
    QAction* quiz = makeAction(
        this, {"quiz", tr("Quiz"), {}, Qt::Key_Q, tr("Ask for each decision before it is shown")}, [] {});
    quiz->setCheckable(true);
    connect(quiz, &QAction::toggled, &player_, &StepPlayer::setQuiz);
    controls->addControl(quiz, Qt::ToolButtonTextOnly);
    controls->addControl(makeAction(this,
                                    {"counterexample",
                                     tr("Counterexample…"),
                                     {},
                                     Qt::Key_X,
                                     tr("Find a small plan on which one algorithm loses to another")},
                                    [this] { findCounterexample(); }),
                         Qt::ToolButtonTextOnly);
    controls->addControl(presentation);
    controls->addControl(handout_);

    auto* row = new QHBoxLayout(stage_);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (StepPane*& pane : panes_)
        row->addWidget(pane = new StepPane, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(controls);
    layout->addWidget(placeholder_, 1);
    layout->addWidget(stage_, 1);

    connect(&player_, &StepPlayer::recorded, this, &StepsView::showRecording);
    connect(&player_, &StepPlayer::moved, this, &StepsView::showMoment);
    onPaletteChange(*this, [this] { showMoment(); });

    showRecording();
}

void StepsView::showEvent(QShowEvent* /*event*/) {
    player_.setActive(true);
    setFocus();
}

void StepsView::hideEvent(QHideEvent* /*event*/) {
    player_.setActive(false);
}

void StepsView::showRecording() {
    const Lockstep* lockstep = player_.lockstep();
    placeholder_->setText(player_.obstacle().isEmpty() ? tr("Recording the steps…") : tr("No steps to show"),
                          player_.obstacle());
    if (!lockstep && stage_->isAncestorOf(focusWidget()))
        setFocus();
    placeholder_->setVisible(!lockstep);
    stage_->setVisible(lockstep != nullptr);
    handout_->setEnabled(lockstep != nullptr);
    if (!lockstep)
        return;
    panes_[1]->setVisible(lockstep->replays().size() > 1);

    std::size_t codeLines = 7;
    for (const Replay& replay : lockstep->replays())
        codeLines = std::clamp<std::size_t>(replay.pseudocode().lines.size(), codeLines, 11);
    for (StepPane* pane : panes_)
        pane->setCodeLines(static_cast<int>(codeLines));
    axesForResult_.reset();
    // The type's size depends on the pseudocode.
    showMoment();
    fitType();
}

void StepsView::resizeEvent(QResizeEvent* /*event*/) {
    fitType();
}

void StepsView::showMoment() {
    const Lockstep* lockstep = player_.lockstep();
    if (!lockstep)
        return;
    const bool newAxes = std::exchange(axesForResult_, lockstep->finished()) != lockstep->finished();
    int verdictHeight = 0;
    for (std::size_t index = 0; index < lockstep->replays().size(); ++index) {
        if (newAxes)
            prepareStepChart(panes_[index]->chart(), *lockstep);
        panes_[index]->showReplay(player_, static_cast<int>(index));
        sentenceHeight_ = std::max(sentenceHeight_, panes_[index]->wantedSentenceHeight());
        verdictHeight = std::max(verdictHeight, panes_[index]->wantedVerdictHeight());
    }
    for (StepPane* pane : panes_)
        pane->setTextHeights(sentenceHeight_, verdictHeight);
}

void StepsView::fitType() {
    // As large as the view allows: the panes need about 36 lines.
    double line = height() / 36.0;
    const std::size_t shown = player_.lockstep() ? player_.lockstep()->replays().size() : 0;
    for (std::size_t index = 0; index < shown; ++index)
        line = std::min(line, width() / (static_cast<double>(shown) * panes_[index]->wantedWidthInLines()));
    QFont type = font();
    type.setPointSizeF(type.pointSizeF() * (presenting_ ? std::max(1.1, line / fontMetrics().height()) : 1));
    stage_->setFont(type);
    // The texts are cut and wrapped to the width that they will have.
    layout()->activate();
    stage_->layout()->activate();
    for (StepPane* pane : panes_)
        pane->layout()->activate();
    sentenceHeight_ = 0;
    showMoment();
}

void StepsView::present(bool on) {
    presenting_ = on;
    emit presenting(on);
    setFocus();
    fitType();
}

void StepsView::findCounterexample() {
    player_.setPlaying(false);
    CounterexampleDialog dialog(player_.heuristics(), document_.settings().options, this);
    connect(&dialog, &CounterexampleDialog::found, this, &StepsView::counterexampleFound);
    dialog.run([] {});
}

void StepsView::exportHandout() {
    player_.setPlaying(false);
    const auto write = [this](const QString& path) {
        if (player_.lockstep())
            writeHandout(path, document_.caption(), *player_.lockstep(), player_.bestKnown());
    };
    if (const auto failure = exportFile(this, tr("Export a Handout"), tr("%1 steps").arg(document_.caption()),
                                        tr("PDF document (*.pdf)"), write))
        emit failed(*failure);
}

} // namespace jitflow::ui
