#include "ui/trace/step_controls.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/plan/job_finder.h"

#include <QComboBox>
#include <QLabel>
#include <QSlider>

namespace jitflow::ui {

StepControls::StepControls(Document& document, StepPlayer& player, QWidget& view)
    : player_(player), view_(view) {
    setIconSize({18, 18});
    addHeuristicChoice();
    addJumps(document);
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
    auto* choice = new QComboBox;
    choice->setObjectName("heuristics");
    choice->setAccessibleName(tr("Heuristic"));
    choice->setToolTip(tr("The heuristic to step through (1, 2, 3)"));
    // Each solver that reports its steps, and then the first beside each other one.
    const std::vector<const Solver*> all = StepPlayer::steppedSolvers();
    std::vector<std::vector<const Solver*>> choices;
    std::transform(all.begin(), all.end(), std::back_inserter(choices),
                   [](const Solver* solver) { return std::vector{solver}; });
    for (std::size_t index = 1; index < all.size(); ++index)
        choices.push_back({all.front(), all[index]});
    for (const std::vector<const Solver*>& shown : choices) {
        QStringList titles;
        for (const Solver* solver : shown)
            titles << io::PlanText::algorithm(solver->name);
        choice->addItem(io::listText(titles));
    }
    addWidget(choice);
    connect(choice, &QComboBox::currentIndexChanged, this, [this, choices](int index) {
        player_.setHeuristics(choices[index]);
        view_.setFocus();
    });
    for (int index = 0; index < std::min(9, choice->count()); ++index)
        addKey(view_, Qt::Key_1 + index, [choice, index] { choice->setCurrentIndex(index); });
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
    using Target = std::function<std::optional<int>(const Lockstep&)>;
    const auto addJump = [this](const ActionLook& look, const Target& target) {
        QAction* action = makeAction(this, look, [this, target] {
            player_.setPlaying(false);
            player_.seek(target(*player_.lockstep()));
        });
        jumps_.emplaceBack(action, target);
        addControl(action, look.icon.isEmpty() ? Qt::ToolButtonTextOnly : Qt::ToolButtonIconOnly);
        return action;
    };
    // Presenters' remote controls send Page Up and Page Down.
    addJump({"firstStep", tr("Start"), "first", Qt::Key_Home}, [](const Lockstep&) { return 0; });
    addJump({"stepBack", tr("Back"), "previous", Qt::Key_Left}, [](const Lockstep& steps) {
        return steps.moment() - 1;
    })->setShortcuts({Qt::Key_Left, Qt::Key_PageUp});
    play_ = makeAction(this, {"play", tr("Play or pause"), "run", Qt::Key_Space},
                       [this] { player_.setPlaying(!player_.playing()); });
    addControl(play_);
    addJump({"stepForward", tr("Forward"), "next", Qt::Key_Right}, [](const Lockstep& steps) {
        return steps.moment() + 1;
    })->setShortcuts({Qt::Key_Right, Qt::Key_PageDown});
    addJump({"lastStep", tr("Result"), "last", Qt::Key_End}, &Lockstep::lastMoment);
    addTransport();
    addSeparator();
    addJump({"nextSwap", tr("Next Swap"), {}, Qt::Key_S}, [](const Lockstep& steps) {
        return steps.next([](const Step& step) { return step.kind == Step::Kind::Insert && step.other; });
    });
    addJump({"nextRejection", tr("Next Rejection"), {}, Qt::Key_R}, [](const Lockstep& steps) {
        return steps.next([](const Step& step) { return step.kind == Step::Kind::Reject; });
    });
    addJump({"firstDifference",
             tr("First Difference"),
             {},
             Qt::Key_D,
             tr("The first job on which F1 and F2 decide differently")},
            &Lockstep::firstDifference);

    auto* finder = new JobFinder(document);
    finder->setPlaceholderText(tr("Go to job (J)"));
    finder->setFixedWidth(140);
    addWidget(finder);
    addKey(view_, Qt::Key_J, [finder] {
        finder->setFocus();
        finder->selectAll();
    });
    connect(finder, &JobFinder::found, this, [this](JobIndex job) {
        if (player_.lockstep())
            player_.seek(player_.lockstep()->momentOfJob(job));
        view_.setFocus();
    });
    addSeparator();
}

void StepControls::refresh() {
    const Lockstep* steps = player_.lockstep();
    for (const auto& [action, target] : jumps_)
        action->setEnabled(steps && target(*steps));
    play_->setEnabled(steps != nullptr);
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
