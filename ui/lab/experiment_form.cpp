#include "ui/lab/experiment_form.h"

#include "core/io/wording/plan_text.h"
#include "ui/common/file_field.h"
#include "ui/common/form_fields.h"
#include "ui/lab/algorithm_ticks.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>

namespace jitflow::ui {
namespace {

QString sizesText(const std::vector<int>& sizes) {
    QStringList parts;
    for (const int size : sizes)
        parts << QString::number(size);
    return parts.join(", ");
}

} // namespace

ExperimentForm::ExperimentForm(QWidget* parent)
    : QWidget(parent), form_(new QFormLayout(this)),
      preset_(makeComboBox(
          "preset", {tr("Quick: the four figures"), tr("Small: Tables 1 and 2"), tr("Large: Table 5")})),
      source_(
          makeComboBox("instanceSource", {tr("Generated"), tr("Generated lines"), tr("Files in a folder")})),
      jobs_(makeLineEdit("jobCounts")), machines_(makeLineEdit("machineCounts")),
      replications_(makeSpinBox("replications", 1, ExperimentSettings::mostReplications, 1)),
      parallel_(makeSpinBox("lineParallel", 1, limits::machines, 2)),
      skips_(makeRealSpinBox("lineSkips", 0, 1, 0)),
      families_(makeSpinBox("lineFamilies", 0, limits::families, 0)),
      instanceFolder_(makeFolderField("instanceFolder", tr("Folder of Instances"))),
      bestKnown_(
          makeFileField("bestKnown", tr("Table of Best Known Values"), tr("Tables (*.csv *.tsv *.txt)"))),
      algorithms_(new AlgorithmTicks), objective_(makeComboBox("objectives", {})),
      hold_(makeComboBox("experimentHold",
                         {io::PlanText::hold(HoldRule::Release), io::PlanText::hold(HoldRule::Last)})),
      timeLimit_(makeRealSpinBox("runTimeLimit", 0, 1e9, 1)), seed_(makeLineEdit("experimentSeed")),
      folder_(makeFolderField("folder", tr("Folder for the Experiment"))) {
    objective_->addItem(tr("Weighted and count"));
    for (std::size_t index = 0; index < keywords(Objective{}).size(); ++index)
        objective_->addItem(io::PlanText::objective(static_cast<Objective>(index)));
    timeLimit_->setSuffix(tr(" s"));
    timeLimit_->setDecimals(3);
    timeLimit_->setSingleStep(1);
    timeLimit_->setToolTip(tr("For each run of an optimising algorithm, which gets one core"));
    preset_->setPlaceholderText(tr("Own settings"));
    folder_->setPlaceholderText(tr("In Documents/JitFlow"));
    form_->setContentsMargins({});
    form_->addRow(tr("Preset"), preset_);
    addInstanceRows();
    form_->addRow(new QLabel(tr("Algorithms")));
    form_->addRow(algorithms_);
    form_->addRow(tr("Objective"), objective_);
    form_->addRow(tr("Hold rule"), hold_);
    form_->addRow(tr("Time limit"), timeLimit_);
    form_->addRow(tr("Seed"), seed_);
    form_->addRow(tr("Saved in"), folder_);
    connect(preset_, &QComboBox::activated, this,
            [this](int index) { showSettings(presetSettings(static_cast<Preset>(index))); });
    showSettings(presetSettings(Preset::Quick));
}

void ExperimentForm::addInstanceRows() {
    form_->addRow(tr("Instances"), source_);
    form_->addRow(tr("Jobs (n)"), jobs_);
    form_->addRow(tr("Machines (m)"), machines_);
    form_->addRow(tr("Replications"), replications_);
    form_->addRow(tr("Side by side"), parallel_);
    form_->addRow(tr("Chance of a skip"), skips_);
    form_->addRow(tr("Families"), families_);
    form_->addRow(tr("Folder"), instanceFolder_);
    form_->addRow(tr("Best known"), bestKnown_);
    bestKnown_->setPlaceholderText(tr("A table, if you have one"));
    connect(source_, &QComboBox::currentIndexChanged, this, &ExperimentForm::showRowsOfSource);
    connect(source_, &QComboBox::activated, this, [this] { preset_->setCurrentIndex(-1); });
    showRowsOfSource();
}

void ExperimentForm::showRowsOfSource() {
    const auto showRows = [this](std::initializer_list<QWidget*> fields, bool shown) {
        for (QWidget* field : fields)
            form_->setRowVisible(field, shown);
    };
    showRows({jobs_, machines_, replications_}, source_->currentIndex() != Files);
    showRows({parallel_, skips_, families_}, source_->currentIndex() == GeneratedLines);
    showRows({instanceFolder_, bestKnown_}, source_->currentIndex() == Files);
}

void ExperimentForm::showSettings(const ExperimentSettings& settings) {
    shown_ = settings;
    if (!settings.files.empty()) {
        source_->setCurrentIndex(Files);
    } else {
        source_->setCurrentIndex(instanceOf(settings, {.replication = 1, .algorithm = {}}).makesLine()
                                     ? GeneratedLines
                                     : Generated);
        jobs_->setText(sizesText(settings.jobs));
        jobs_->setCursorPosition(0);
        machines_->setText(sizesText(settings.machines));
        replications_->setValue(settings.replications);
    }
    if (source_->currentIndex() == GeneratedLines) {
        parallel_->setValue(settings.mostParallel);
        skips_->setValue(settings.skipChance);
        families_->setValue(settings.families);
    }
    instanceFolder_->setPlaceholderText(
        settings.files.empty() ? QString()
                               : tr("Its %n instance(s)", nullptr, static_cast<int>(settings.files.size())));
    algorithms_->showTicked(settings.algorithms);
    objective_->setCurrentIndex(
        settings.objectives.size() > 1 ? 0 : 1 + static_cast<int>(settings.objectives.front()));
    hold_->setCurrentIndex(static_cast<int>(settings.hold));
    timeLimit_->setValue(settings.timeLimit);
    seed_->setText(QString::number(settings.seed));
}

void ExperimentForm::showExperiment(const ExperimentSettings& settings, const QString& folder) {
    // The fields of another experiment's files must not linger.
    if (folder_->text() != folder && folder != ownFolderFor(settings))
        for (QLineEdit* field : {instanceFolder_, bestKnown_})
            field->clear();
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

ExperimentOrder ExperimentForm::order() const {
    bool seedIsValid = false;
    ExperimentOrder order{{.jobs = {},
                           .machines = {},
                           .replications = replications_->value(),
                           .algorithms = algorithms_->ticked(),
                           .hold = static_cast<HoldRule>(hold_->currentIndex()),
                           .timeLimit = timeLimit_->value(),
                           .seed = seed_->text().toULongLong(&seedIsValid),
                           .plugins = shown_.plugins},
                          folder_->text()};
    ExperimentSettings& settings = order.settings;
    if (!seedIsValid)
        throw std::invalid_argument(
            tr("Seed: “%1” is not a whole number from 0.").arg(seed_->text()).toStdString());
    if (objective_->currentIndex() > 0)
        settings.objectives = {static_cast<Objective>(objective_->currentIndex() - 1)};
    settings.notePlugins();
    if (source_->currentIndex() == Files) {
        if (instanceFolder_->text().isEmpty() && shown_.files.empty())
            throw std::invalid_argument(tr("Choose the folder that holds the instances.").toStdString());
        settings.files = shown_.files;
        order.instanceFolder = instanceFolder_->text();
        order.bestKnownFile = bestKnown_->text();
        return order;
    }
    settings.jobs = sizes(*jobs_);
    settings.machines = sizes(*machines_);
    if (source_->currentIndex() == GeneratedLines) {
        settings.mostParallel = parallel_->value();
        settings.skipChance = skips_->value();
        settings.families = families_->value();
    }
    settings.normalise();
    return order;
}

} // namespace jitflow::ui
