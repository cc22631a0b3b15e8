#include "ui/shell/run_settings_bar.h"

#include "core/io/wording/plan_text.h"
#include "ui/common/form_fields.h"

#include <QComboBox>
#include <QHBoxLayout>

namespace jitflow::ui {
namespace {

void addExplainedItem(QComboBox* box, const QString& text, const QString& explanation) {
    box->addItem(text);
    box->setItemData(box->count() - 1, explanation, Qt::ToolTipRole);
}

} // namespace

RunSettingsBar::RunSettingsBar(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), algorithm_(new AlgorithmBox("algorithm", tr("Algorithm"))) {
    (new QHBoxLayout(this))->setContentsMargins(4, 0, 4, 0);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);

    layout()->addWidget(algorithm_);
    connect(algorithm_, &QComboBox::activated, this, &RunSettingsBar::storeSettings);
    objective_ = addChoice("objective", tr("Objective"));
    for (std::size_t index = 0; index < keywords(Objective{}).size(); ++index)
        addExplainedItem(objective_, io::PlanText::objective(static_cast<Objective>(index)),
                         io::PlanText::objectiveMeaning(static_cast<Objective>(index)));
    hold_ = addChoice("hold", tr("Hold rule"));
    for (const HoldRule rule : {HoldRule::Release, HoldRule::Last})
        addExplainedItem(hold_, io::PlanText::hold(rule), io::PlanText::holdMeaning(rule));

    timeLimit_ = makeRealSpinBox("timeLimit", 0.1, 86'400, defaultTimeLimit);
    timeLimit_->setDecimals(1);
    timeLimit_->setSingleStep(1);
    timeLimit_->setSuffix(tr(" s"));
    timeLimit_->setToolTip(tr("Time limit"));
    timeLimit_->setAccessibleName(timeLimit_->toolTip());
    layout()->addWidget(timeLimit_);
    connect(timeLimit_, &QDoubleSpinBox::valueChanged, this, [this](double seconds) {
        RunSettings settings = document_.settings();
        settings.options.timeLimit = seconds;
        document_.setSettings(settings);
    });

    showSettings();
    connect(&document, &Document::settingsChanged, this, &RunSettingsBar::showSettings);
}

void RunSettingsBar::showOnlyRules(bool only) {
    algorithm_->setVisible(!only);
    timeLimit_->setVisible(!only);
}

QComboBox* RunSettingsBar::addChoice(const QString& name, const QString& title) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setToolTip(title);
    layout()->addWidget(box);
    connect(box, &QComboBox::activated, this, &RunSettingsBar::storeSettings);
    return box;
}

void RunSettingsBar::showSettings() {
    const RunSettings& settings = document_.settings();
    algorithm_->showAlgorithm(settings.algorithm);
    timeLimit_->setEnabled(algorithm_->solver() && algorithm_->solver()->takesTimeLimit());
    // Setting an equal value would still rewrite what the user is typing.
    if (const double seconds = settings.options.timeLimit.value_or(defaultTimeLimit);
        seconds != timeLimit_->value()) {
        // Showing a project's limit is no change to that project.
        const QSignalBlocker quiet(timeLimit_);
        timeLimit_->setValue(seconds);
    }
    objective_->setCurrentIndex(static_cast<int>(settings.options.objective));
    hold_->setCurrentIndex(static_cast<int>(settings.options.hold));
}

void RunSettingsBar::storeSettings() {
    RunSettings settings = document_.settings();
    if (const Solver* solver = algorithm_->solver())
        settings.algorithm = solver->name;
    settings.options.objective = static_cast<Objective>(objective_->currentIndex());
    settings.options.hold = static_cast<HoldRule>(hold_->currentIndex());
    document_.setSettings(settings);
}

} // namespace jitflow::ui
