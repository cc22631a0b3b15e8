#include "ui/lab/experiment_form.h"

#include "core/io/experiment/settings_file.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/form_fields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCryptographicHash>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpression>
#include <QStandardPaths>

namespace jitflow::ui {
namespace {

QString sizesText(const std::vector<int>& sizes) {
    QStringList parts;
    for (const int size : sizes)
        parts << QString::number(size);
    return parts.join(", ");
}

QString ownFolderFor(const ExperimentSettings& settings) {
    const QByteArray mark =
        QCryptographicHash::hash(io::settingsToJson(settings), QCryptographicHash::Sha1).toHex().left(8);
    return QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/JitFlow/experiment-" +
           mark;
}

} // namespace

ExperimentForm::ExperimentForm(QWidget* parent)
    : QWidget(parent), preset_(makeComboBox("preset", {tr("Quick: the four figures"),
                                                       tr("Small: Tables 1 and 2"), tr("Large: Table 5")})),
      jobs_(makeLineEdit("jobCounts")), machines_(makeLineEdit("machineCounts")),
      replications_(makeSpinBox("replications", 1, ExperimentSettings::mostReplications, 1)),
      objective_(makeComboBox("objectives", {io::PlanText::objective(Objective::Weighted),
                                             io::PlanText::objective(Objective::Count), tr("Both")})),
      hold_(makeComboBox("experimentHold",
                         {io::PlanText::hold(HoldRule::Release), io::PlanText::hold(HoldRule::Last)})),
      timeLimit_(makeRealSpinBox("runTimeLimit", 0, 1e9, 1)), seed_(makeLineEdit("experimentSeed")),
      folder_(makeLineEdit("folder")) {
    timeLimit_->setSuffix(tr(" s"));
    timeLimit_->setDecimals(3);
    timeLimit_->setSingleStep(1);
    timeLimit_->setToolTip(tr("For each run of an optimising algorithm, which gets one core"));
    preset_->setPlaceholderText(tr("Own settings"));

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("Preset"), preset_);
    form->addRow(tr("Jobs (n)"), jobs_);
    form->addRow(tr("Machines (m)"), machines_);
    form->addRow(tr("Replications"), replications_);
    addAlgorithms(*form);
    form->addRow(tr("Objective"), objective_);
    form->addRow(tr("Hold rule"), hold_);
    form->addRow(tr("Time limit"), timeLimit_);
    form->addRow(tr("Seed"), seed_);
    addFolder(*form);

    connect(preset_, &QComboBox::activated, this,
            [this](int index) { showSettings(presetSettings(static_cast<Preset>(index))); });
    showSettings(presetSettings(Preset::Quick));
}

void ExperimentForm::addAlgorithms(QFormLayout& form) {
    auto* grid = new QGridLayout;
    grid->setSpacing(2);
    for (const Solver& solver : solvers()) {
        auto* box = new QCheckBox(io::PlanText::algorithm(solver.name));
        box->setObjectName(io::plainText(solver.name));
        box->setToolTip(io::PlanText::description(solver));
        grid->addWidget(box, static_cast<int>(algorithms_.size()) / 3,
                        static_cast<int>(algorithms_.size()) % 3);
        algorithms_ << box;
    }
    form.addRow(tr("Algorithms"), grid);
}

void ExperimentForm::addFolder(QFormLayout& form) {
    folder_->setPlaceholderText(tr("In Documents/JitFlow"));
    folder_->setAccessibleName(tr("Folder"));
    folder_->setClearButtonEnabled(true);
    auto* row = new QHBoxLayout;
    row->addWidget(folder_);
    row->addWidget(makeToolButton(makeAction(this, {"chooseFolder", tr("Choose a Folder"), "open"}, [this] {
        if (const QString path = askFolder(this, tr("Folder for the Experiment")); !path.isEmpty())
            folder_->setText(path);
    })));
    form.addRow(tr("Folder"), row);
}

void ExperimentForm::showSettings(const ExperimentSettings& settings) {
    jobs_->setText(sizesText(settings.jobs));
    jobs_->setCursorPosition(0);
    machines_->setText(sizesText(settings.machines));
    replications_->setValue(settings.replications);
    algorithmOrder_ = settings.algorithms;
    for (QCheckBox* box : algorithms_)
        box->setChecked(
            std::count(algorithmOrder_.begin(), algorithmOrder_.end(), box->objectName().toStdString()) > 0);
    objective_->setCurrentIndex(
        settings.objectives.size() > 1 ? 2 : static_cast<int>(settings.objectives.front()));
    hold_->setCurrentIndex(static_cast<int>(settings.hold));
    timeLimit_->setValue(settings.timeLimit);
    seed_->setText(QString::number(settings.seed));
}

void ExperimentForm::showExperiment(const ExperimentSettings& settings, const QString& folder) {
    showSettings(settings);
    folder_->setText(folder == ownFolderFor(settings) ? QString() : folder);
    preset_->setCurrentIndex(-1);
    for (int index = 0; index < preset_->count(); ++index)
        if (presetSettings(static_cast<Preset>(index)) == settings)
            preset_->setCurrentIndex(index);
}

std::vector<int> ExperimentForm::sizes(const QLineEdit& field) const {
    std::vector<int> found;
    for (const QString& part : field.text().split(QRegularExpression("[,; ]+"), Qt::SkipEmptyParts))
        if (found.emplace_back(part.toInt()) < 1)
            throw std::invalid_argument((&field == jobs_ ? tr("Jobs: “%1” is not a whole number from 1.")
                                                         : tr("Machines: “%1” is not a whole number from 1."))
                                            .arg(part)
                                            .toStdString());
    return found;
}

ExperimentSettings ExperimentForm::settings() const {
    bool seedIsValid = false;
    ExperimentSettings settings{.jobs = sizes(*jobs_),
                                .machines = sizes(*machines_),
                                .replications = replications_->value(),
                                .algorithms = algorithmOrder_,
                                .hold = static_cast<HoldRule>(hold_->currentIndex()),
                                .timeLimit = timeLimit_->value(),
                                .seed = seed_->text().toULongLong(&seedIsValid)};
    if (!seedIsValid)
        throw std::invalid_argument(
            tr("Seed: “%1” is not a whole number from 0.").arg(seed_->text()).toStdString());
    for (const QCheckBox* box : algorithms_) {
        if (box->isChecked())
            settings.algorithms.push_back(box->objectName().toStdString());
        else
            std::erase(settings.algorithms, box->objectName().toStdString());
    }
    if (objective_->currentIndex() < 2)
        settings.objectives = {static_cast<Objective>(objective_->currentIndex())};
    settings.normalise();
    return settings;
}

QString ExperimentForm::folder() const {
    return folder_->text().isEmpty() ? ownFolderFor(settings()) : folder_->text();
}

} // namespace jitflow::ui
