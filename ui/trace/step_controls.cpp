#include "ui/trace/step_controls.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/plan/job_finder.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QSlider>

namespace jitflow::ui {

StepControls::StepControls(Document& document, StepPlayer& player, QWidget& view)
    : player_(player), view_(view) {
    setIconSize({18, 18});
    addHeuristicChoice();
    addSteppers();
    addTransport();
    addJumps(document);
    connect(&player, &StepPlayer::recorded, this, &StepControls::showHeuristics);
    showHeuristics();
    connect(&player, &StepPlayer::moved, this, &StepControls::refresh);
    refresh();
}

void StepControls::addControl(QAction* action, Qt::ToolButtonStyle style) {
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    view_.addAction(action);
    addAction(action);
    qobject_cast<QToolButton*>(widgetForAction(action))->setToolButtonStyle(style);
}

void StepControls::addHeuristicChoice() {
    heuristics_ = {
        new AlgorithmBox("heuristics", tr("The heuristic to step through"), AlgorithmBox::Offer::WithSteps),
        new AlgorithmBox("beside", tr("Another, to go beside it"), AlgorithmBox::Offer::WithSteps,
                         tr("alone"))};
    for (AlgorithmBox* box : heuristics_) {
        addWidget(box);
        connect(box, &QComboBox::activated, this, [this] {
            std::vector<std::string> names;
            for (const AlgorithmBox* chosen : heuristics_)
                if (chosen->solver())
                    names.push_back(chosen->solver()->name);
            player_.setHeuristics(names);
            view_.setFocus();
        });
    }
    addKey(view_, Qt::Key_1, [this] { player_.setHeuristics({"f1"}); });
    addKey(view_, Qt::Key_2, [this] { player_.setHeuristics({"f2"}); });
    addKey(view_, Qt::Key_3, [this] { player_.setHeuristics({"f1", "f2"}); });
}

void StepControls::showHeuristics() {
    const std::vector<std::string>& names = player_.heuristics();
    heuristics_[0]->showAlgorithm(names.front());
    heuristics_[1]->showAlgorithm(names.size() > 1 ? names.back() : "");
}

QAction* StepControls::makeJump(const ActionLook& look, const Target& target) {
    QAction* action = makeAction(this, look, [this, target] {
        player_.setPlaying(false);
        player_.seek(target(*player_.lockstep()));
    });
    jumps_.emplaceBack(action, target);
    return action;
}

void StepControls::addSteppers() {
    QAction* back =
        makeJump({"stepBack", tr("Back"), "previous", Qt::Key_Left},
                 [this](const Lockstep& steps) { return steps.moment() - (player_.asking() ? 0 : 1); });
    play_ = makeAction(this, {"play", tr("Play or pause"), "run", Qt::Key_Space},
                       [this] { player_.setPlaying(!player_.playing()); });
    forward_ = makeAction(this, {"stepForward", tr("Forward"), "next", Qt::Key_Right}, [this] {
        player_.setPlaying(false);
        player_.advance();
    });
    // Presenters' remote controls send Page Up and Page Down.
    back->setShortcuts({Qt::Key_Left, Qt::Key_PageUp});
    forward_->setShortcuts({Qt::Key_Right, Qt::Key_PageDown});
    for (QAction* action :
         {makeJump({"firstStep", tr("Start"), "first", Qt::Key_Home}, [](const Lockstep&) { return 0; }),
          back, play_, forward_,
          makeJump({"lastStep", tr("Result"), "last", Qt::Key_End}, &Lockstep::lastMoment)})
        addControl(action);
}

void StepControls::addTransport() {
    static constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 5.0, 25.0, 500.0};
    auto* speed = new QComboBox;
    speed->setObjectName("speed");
    speed->setAccessibleName(tr("Speed"));
    speed->setToolTip(tr("Steps a second ([ and ])"));
    for (const double stepsPerSecond : speeds)
        speed->addItem(tr("%1/s").arg(io::realText(stepsPerSecond)));
    speed->setCurrentIndex(2);
    connect(speed, &QComboBox::currentIndexChanged, this,
            [this](int index) { player_.setSpeed(speeds[index]); });
    addWidget(speed);
    addKey(view_, Qt::Key_BracketLeft,
           [speed] { speed->setCurrentIndex(std::max(0, speed->currentIndex() - 1)); });
    addKey(view_, Qt::Key_BracketRight,
           [speed] { speed->setCurrentIndex(std::min(speed->count() - 1, speed->currentIndex() + 1)); });

    slider_ = new QSlider(Qt::Horizontal);
    slider_->setAccessibleName(tr("Step"));
    slider_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(slider_, &QSlider::valueChanged, &player_, &StepPlayer::seek);
    addWidget(slider_);
    counter_ = new QLabel;
    counter_->setContentsMargins(6, 0, 6, 0);
    counter_->setAlignment(Qt::AlignCenter);
    addWidget(counter_);
}

void StepControls::addJumps(Document& document) {
    const auto nextWhere = [](bool (*wanted)(const Step&)) {
        return [wanted](const Lockstep& steps) { return steps.next(wanted); };
    };
    costly_ = makeAction(this, {"firstCostly", tr("First &Costly Decision"), {}, Qt::Key_C}, [this] {
        player_.setPlaying(false);
        player_.seekCostlyDecision();
    });
    auto* menu = new QMenu(tr("Jump To"), this);
    menu->addActions(
        {makeJump({"nextSwap", tr("Next &Swap"), {}, Qt::Key_S},
                  nextWhere([](const Step& step) { return step.kind == Step::Kind::Insert && step.other; })),
         makeJump({"nextRejection", tr("Next &Rejection"), {}, Qt::Key_R},
                  nextWhere([](const Step& step) { return step.kind == Step::Kind::Reject; })),
         makeJump({"firstDifference", tr("First &Difference"), {}, Qt::Key_D}, &Lockstep::firstDifference),
         costly_});
    for (QAction* action : menu->actions()) {
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        view_.addAction(action);
    }
    addSeparator();
    addControl(menu->menuAction(), Qt::ToolButtonTextOnly);
    qobject_cast<QToolButton*>(widgetForAction(menu->menuAction()))->setPopupMode(QToolButton::InstantPopup);

    auto* finder = new JobFinder(document);
    finder->setPlaceholderText(tr("Break on job"));
    finder->setToolTip(tr("Enter goes to the job's next step, and playing pauses at each (J)"));
    finder->setFixedWidth(140);
    addWidget(finder);
    addKey(view_, Qt::Key_J, [finder] {
        finder->setFocus();
        finder->selectAll();
    });
    connect(finder, &JobFinder::found, this, [this](JobIndex job) {
        player_.breakOn(job);
        view_.setFocus();
    });
    connect(finder, &QLineEdit::textChanged, this, [this] { player_.breakOn(std::nullopt); });
    connect(&document, &Document::planOpened, finder, &QLineEdit::clear);
    addSeparator();
}

void StepControls::refresh() {
    const Lockstep* steps = player_.lockstep();
    for (const auto& [action, target] : jumps_)
        action->setEnabled(steps && target(*steps));
    for (QAction* action : {play_, forward_, costly_})
        action->setEnabled(steps != nullptr);
    play_->setIcon(themedIcon(player_.playing() ? "pause" : "run"));

    const int last = steps ? steps->lastMoment() : 0;
    const QSignalBlocker blocker(slider_);
    slider_->setRange(0, last);
    slider_->setValue(steps ? steps->moment() : 0);
    const auto count = [&](int moment) { return io::countText(moment) + " / " + io::countText(last); };
    counter_->setText(count(slider_->value()));
    counter_->setMinimumWidth(fontMetrics().horizontalAdvance(count(last)) + 16);
}

} // namespace jitflow::ui
