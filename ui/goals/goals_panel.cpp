#include "ui/goals/goals_panel.h"

#include "core/io/values/entry.h"
#include "core/io/wording/values.h"
#include "core/solvers/refinement.h"
#include "ui/common/form_fields.h"
#include "ui/goals/goal_effects.h"
#include "ui/goals/tradeoff_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace jitflow::ui {
namespace {

constexpr int indent = 22;
/// In the order of the list, after the automatic choice.
constexpr std::array secondGoals{SecondGoal::Robust, SecondGoal::Tardiness, SecondGoal::Stability,
                                 SecondGoal::Changeovers, SecondGoal::None};

QString lengthText(const Instance& instance, Time length) {
    return io::Entry(instance.dating()).lengthText(inMillionths(length, instance.timeScale()));
}

/// A solver changes the plan all the time, which must not undo what is being typed.
void showUnlessTyping(QLineEdit& field, const QString& text) {
    if (!field.isModified())
        field.setText(text);
}

} // namespace

GoalsPanel::GoalsPanel(Document& document, QWidget* parent) : QScrollArea(parent), document_(document) {
    setAccessibleName(tr("Goals"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setWidget(new QWidget);
    layout_ = new QVBoxLayout(widget());
    layout_->setSpacing(4);
    addChoiceOfPlan();
    addLateOrders();
    addStarts();
    layout_->addStretch();

    for (const auto signal : {&Document::solutionChanged, &Document::settingsChanged,
                              &Document::forecastChanged, &Document::runFinished})
        connect(&document, signal, this, &GoalsPanel::showGoals);
    connect(&overdueTask_, &BackgroundTask::failed, overdueEffect_, &QLabel::setText);
}

void GoalsPanel::addHeading(const QString& text) {
    QLabel* heading = makeParagraph(text);
    QFont bold = font();
    bold.setBold(true);
    heading->setFont(bold);
    layout_->addSpacing(layout_->isEmpty() ? 0 : 10);
    layout_->addWidget(heading);
}

QCheckBox* GoalsPanel::addSwitch(const QString& name, const QString& text, const QString& label,
                                 QWidget* field) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    layout_->addWidget(box);
    if (field) {
        auto* row = new QHBoxLayout;
        row->setContentsMargins(indent, 0, 0, 0);
        row->addWidget(new QLabel(label));
        row->addWidget(field, 1);
        layout_->addLayout(row);
        field->setAccessibleName(text + " " + label);
    }
    return box;
}

QLabel* GoalsPanel::addNote(const QString& name) {
    QLabel* note = makeParagraph();
    note->setObjectName(name);
    note->setContentsMargins(indent, 0, 0, 0);
    layout_->addWidget(note);
    return note;
}

void GoalsPanel::addChoiceOfPlan() {
    addHeading(tr("First"));
    layout_->addWidget(first_ = makeParagraph());
    addHeading(tr("Then, of the plans that are as good"));
    then_ = makeComboBox("then", {{}});
    for (const SecondGoal goal : secondGoals)
        then_->addItem(io::PlanText::secondGoal(goal));
    then_->setAccessibleName(tr("Second goal"));
    then_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    layout_->addWidget(then_);
    connect(then_, &QComboBox::activated, this, [this](int index) {
        RunSettings settings = document_.settings();
        settings.options.then = index == 0 ? std::nullopt : std::optional(secondGoals[index - 1]);
        document_.setSettings(settings);
        emit runWanted();
    });

    spread_ = makeRealSpinBox("spread", 0.1, 100 * finestScale.toReal(limits::spread),
                              100 * finestScale.toReal(defaultSpread));
    spread_->setDecimals(1);
    spread_->setSingleStep(5);
    spread_->setSuffix(tr(" %"));
    spread_->setKeyboardTracking(false);
    spread_->setToolTip(tr("The standard deviation of a time. A stage can have its own, in the Shop menu."));
    varies_ = addSwitch("timesVary", tr("Times vary"), tr("by about"), spread_);
    connect(varies_, &QCheckBox::clicked, this, &GoalsPanel::storeSpread);
    connect(spread_, &QDoubleSpinBox::valueChanged, this, [this] {
        varies_->setChecked(true);
        storeSpread();
    });
}

void GoalsPanel::addLateOrders() {
    addHeading(tr("Late orders"));
    cap_ = makeLineEdit("cap");
    capped_ = addSwitch("capped", tr("No job may be late"), tr("by more than"), cap_);
    connect(capped_, &QCheckBox::clicked, this, &GoalsPanel::storeCap);
    connect(cap_, &QLineEdit::editingFinished, this, [this] {
        if (cap_->isModified()) {
            capped_->setChecked(!cap_->text().trimmed().isEmpty());
            storeCap();
        }
    });
    auto* tradeoff = new QPushButton(tr("What Would It Cost?"));
    tradeoff->setObjectName("tradeoffButton");
    auto* row = new QHBoxLayout;
    row->addSpacing(indent);
    row->addWidget(tradeoff, 0, Qt::AlignLeft);
    layout_->addLayout(row);
    connect(tradeoff, &QPushButton::clicked, this, &GoalsPanel::showTradeoff);

    overdueFirst_ = addSwitch("overdueFirst", {});
    overdueEffect_ = addNote("overdueEffect");
    connect(overdueFirst_, &QCheckBox::clicked, this, [this](bool on) {
        RunSettings settings = document_.settings();
        settings.options.overdueFirst = on;
        document_.setSettings(settings);
        emit runWanted();
    });
}

void GoalsPanel::addStarts() {
    addHeading(tr("Just in time"));
    buffer_ = makeLineEdit("buffer");
    buffer_->setPlaceholderText("0");
    late_ = addSwitch("lateStarts", tr("Start work as late as can be"), tr("with a buffer of"), buffer_);
    lateEffect_ = addNote("lateEffect");
    connect(late_, &QCheckBox::clicked, this, &GoalsPanel::storeStarts);
    connect(buffer_, &QLineEdit::editingFinished, this, [this] {
        if (buffer_->isModified()) {
            late_->setChecked(true);
            storeStarts();
        }
    });
}

void GoalsPanel::showTradeoff() {
    document_.endRun();
    (new TradeoffDialog(document_, window()))->show();
}

void GoalsPanel::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    showGoals();
}

void GoalsPanel::showGoals() {
    if (!document_.hasPlan() || !isVisible())
        return;
    const Instance& instance = document_.instance();
    const InstanceData& given = instance.data();
    const SolveOptions& options = document_.settings().options;
    first_->setText(io::PlanText::objectiveMeaning(options.objective));
    const Solver* solver = findSolver(document_.settings().algorithm);
    then_->setItemText(0, tr("Automatic: %1")
                              .arg(io::PlanText::secondGoal(solver ? secondGoalOf(*solver, {}, instance)
                                                                   : SecondGoal::None)));
    then_->setCurrentIndex(
        options.then ? static_cast<int>(std::find(secondGoals.begin(), secondGoals.end(), *options.then) -
                                        secondGoals.begin()) +
                           1
                     : 0);
    varies_->setChecked(document_.scenario().timesVary());
    if (const QSignalBlocker quiet(spread_); given.spread != 0 && !spread_->hasFocus())
        spread_->setValue(100 * finestScale.toReal(given.spread.value_or(defaultSpread)));
    capped_->setChecked(given.maxTardiness.has_value());
    showUnlessTyping(*cap_, given.maxTardiness ? lengthText(instance, *given.maxTardiness) : QString());
    cap_->setPlaceholderText(
        tr("now %1").arg(io::elapsedText(instance, document_.schedule().measures().maxTardiness)));
    late_->setChecked(given.lateStartBuffer.has_value());
    if (given.lateStartBuffer)
        showUnlessTyping(*buffer_, *given.lateStartBuffer > 0 ? lengthText(instance, *given.lateStartBuffer)
                                                              : QString());
    overdueFirst_->setChecked(options.overdueFirst);
    if (document_.forecast())
        showEffects();
}

void GoalsPanel::showEffects() {
    const auto overdue = static_cast<int>(document_.forecast()->overdue.size());
    overdueFirst_->setText(tr("Put %n overdue job(s) first", nullptr, overdue));
    overdueFirst_->setToolTip(
        tr("Those that cannot be on time in any plan: %1")
            .arg(io::jobListText(document_.instance(), document_.forecast()->overdue, 10))
            .toHtmlEscaped());
    overdueFirst_->setVisible(overdue > 0 || overdueFirst_->isChecked());
    overdueEffect_->setVisible(overdue > 0);
    // A run needs the cores, and would soon outdate what is worked out here.
    if (document_.running() ||
        std::exchange(described_, document_.solution().schedule) == document_.solution().schedule)
        return;
    const auto describe = [this](BackgroundTask& task, QLabel* note, auto effect) {
        note->setText(tr("Working it out…"));
        task.start([effect, scenario = document_.scenario()](
                       const auto& channel) { return effect(scenario, channel.stop); },
                   [note](const QString& text) { note->setText(text); });
    };
    describe(lateTask_, lateEffect_, &GoalEffects::ofLateStarts);
    if (overdue > 0)
        describe(overdueTask_, overdueEffect_, &GoalEffects::ofOverdueFirst);
}

void GoalsPanel::storeSpread() {
    const std::int64_t spread =
        varies_->isChecked() ? std::llround(spread_->value() / 100 * finestScale.factor()) : 0;
    document_.attempt([&] {
        document_.retime(tr("Change Spread"), [spread](Draft& draft) { draft.data.spread = spread; });
    });
    showGoals();
}

void GoalsPanel::storeCap() {
    const bool on = capped_->isChecked();
    const QString text = cap_->text().trimmed();
    cap_->setModified(false);
    const bool stored = document_.attempt([&] {
        document_.edit(tr("Cap Tardiness"),
                       [on, text, now = document_.schedule().measures().maxTardiness](Draft& draft) {
                           const Time cap = text.isEmpty() || !on ? draft.fine(now)
                                                                  : io::Entry(draft.data.dating).length(text);
                           draft.data.maxTardiness = on ? std::optional(cap) : std::nullopt;
                       });
    });
    showGoals();
    if (stored && (!on || !document_.schedule().missedCaps().empty()))
        emit runWanted();
}

void GoalsPanel::storeStarts() {
    buffer_->setModified(false);
    document_.attempt([&] {
        document_.retime(
            tr("Change Starts"), [on = late_->isChecked(), text = buffer_->text().trimmed()](Draft& draft) {
                const Time buffer = text.isEmpty() || !on ? 0 : io::Entry(draft.data.dating).length(text);
                draft.data.lateStartBuffer = on ? std::optional(buffer) : std::nullopt;
            });
    });
    showGoals();
}

} // namespace jitflow::ui
