#include "ui/editing/stage_form.h"

#include "core/io/values/entry.h"
#include "core/io/values/numbers.h"
#include "core/io/wording/input_text.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "ui/common/actions.h"
#include "ui/common/form_fields.h"
#include "ui/editing/calendar_form.h"
#include "ui/editing/changeover_model.h"

#include <QCheckBox>
#include <QClipboard>
#include <QFormLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace jitflow::ui {
namespace {

std::string nameIn(const QLineEdit& field) {
    if (field.text().trimmed().isEmpty())
        throw InputError({.fault = Fault::EmptyName});
    return field.text().trimmed().toStdString();
}

} // namespace

StageForm::StageForm(Draft& draft)
    : draft_(draft), names_(new QFormLayout(this)), stageName_(makeLineEdit("stageName")),
      machineName_(makeLineEdit("machineName")), calendar_(new CalendarForm(draft.data.dating)),
      speed_(makeLineEdit("speed")), wait_(makeLineEdit("wait")), spread_(makeLineEdit("stageSpread")),
      breaks_(makeComboBox("breaks", {})), family_(makeLineEdit("family")),
      needsJob_(new QCheckBox(tr("A changeover cannot begin until the &job is there"))),
      changeovers_(new ChangeoverModel(draft.data, this)), matrix_(new QTableView) {
    names_->setContentsMargins({});
    names_->addRow(tr("&Name"), stageName_);
    names_->addRow(tr("&Machine"), machineName_);

    auto* hours = new QScrollArea;
    hours->setFrameShape(QFrame::NoFrame);
    hours->setFocusPolicy(Qt::NoFocus);
    hours->setWidgetResizable(true);
    hours->setWidget(calendar_);
    auto* pages = new QTabWidget;
    pages->setObjectName("shopPages");
    pages->addTab(hours, tr("Working Hours"));
    pages->addTab(makeRulesPage(), tr("Speed, Breaks and Wait"));
    pages->addTab(makeChangeoverPage(), tr("Changeovers"));
    names_->addRow(pages);
    connect(changeovers_, &ChangeoverModel::failed, this, &StageForm::failed);
}

QWidget* StageForm::makeRulesPage() {
    for (const Breaks rule : {Breaks::Pause, Breaks::Whole, Breaks::Unattended})
        breaks_->addItem(io::PlanText::breaks(rule));
    wait_->setPlaceholderText(tr("For cooling or transport; it holds no machine"));
    auto* page = new QWidget;
    auto* fields = new QFormLayout(page);
    fields->addRow(tr("S&peed of this machine"), speed_);
    fields->addRow(
        {}, makeParagraph(tr("At a speed of 2, it needs half of the time that a job has for the stage.")));
    fields->addRow(tr("At a &break in this stage"), breaks_);
    fields->addRow(tr("&Wait after this stage"), wait_);
    spread_->setPlaceholderText(tr("As in the plan's goals"));
    fields->addRow(tr("Its times &vary by (%)"), spread_);
    return page;
}

QWidget* StageForm::makeChangeoverPage() {
    matrix_->setObjectName("changeovers");
    matrix_->setAccessibleName(tr("Changeovers"));
    matrix_->setModel(changeovers_);
    matrix_->setTabKeyNavigation(false);
    matrix_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    matrix_->horizontalHeader()->setDefaultSectionSize(6 * fontMetrics().height());
    matrix_->installEventFilter(this);
    needsJob_->setObjectName("needsJob");
    family_->setPlaceholderText(tr("None: its first job needs no changeover"));

    auto* page = new QWidget;
    auto* fields = new QFormLayout(page);
    fields->addRow(makeParagraph(
        tr("The time from one family to the next, on each machine of this stage. Type, or paste "
           "a matrix with the families' names above and beside it. Jobs get their families "
           "in the job table.")));
    if (const std::optional<Dating>& dating = draft_.data.dating)
        fields->addRow(makeParagraph(tr("The unit of a bare number is %1.").arg(io::unitText(dating->unit))));
    offerFamilyColumns(*fields);
    fields->addRow(matrix_);
    fields->addRow(needsJob_);
    fields->addRow(tr("This machine's first &family"), family_);
    return page;
}

void StageForm::offerFamilyColumns(QFormLayout& fields) {
    const InstanceData& plan = draft_.data;
    auto* button = new QPushButton(tr("Take the Families from a &Column"));
    auto* columns = new QMenu(button);
    columns->setObjectName("familyColumns");
    button->setMenu(columns);
    button->setAutoDefault(false);
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    const auto take = [this, button](int note) {
        const std::string header = draft_.data.notes[note].header;
        try {
            changeovers_->takeFamiliesFrom(note);
            familyColumn_ = header;
            button->setEnabled(false);
        } catch (const InputError& error) {
            emit failed(io::InputText::problem(error.problem));
        }
    };
    for (int note = 0; note < std::ssize(plan.notes); ++note)
        if (plan.notes[note].use == NoteColumn::Use::Text)
            columns->addAction(menuText(io::excerpt(plan.notes[note].header)), this,
                               [take, note] { take(note); });
    fields.addRow(button);
    fields.setRowVisible(button, !columns->isEmpty() &&
                                     std::all_of(plan.families.begin(), plan.families.end(),
                                                 [](Family family) { return family == noFamily; }));
}

bool StageForm::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto pressed = [&](QKeySequence::StandardKey key) {
        return event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->matches(key);
    };
    if (pressed(QKeySequence::Paste))
        paste();
    else if (pressed(QKeySequence::Delete))
        changeovers_->clear(matrix_->selectionModel()->selectedIndexes());
    else
        return false;
    return true;
}

void StageForm::paste() {
    try {
        changeovers_->paste(QGuiApplication::clipboard()->text(), matrix_->currentIndex());
    } catch (InputError& error) {
        error.problem.file = QCoreApplication::translate("Files", "Clipboard").toStdString();
        emit failed(io::InputText::problem(error.problem));
    }
}

void StageForm::showMachine(MachineIndex machine, bool hoursForAll) {
    shown_ = machine;
    const Machine& own = draft_.data.machines[machine];
    const Stage& stage = draft_.data.stages[own.stage];
    stageName_->setText(QString::fromStdString(stage.name));
    machineName_->setText(QString::fromStdString(own.name));
    names_->setRowVisible(machineName_, own.name != stage.name || draft_.machinesAt(own.stage).size() > 1);
    calendar_->showCalendar(own.calendar, hoursForAll);
    speed_->setText(io::speedText(own));
    wait_->setText(stage.wait > 0 ? io::Entry(draft_.data.dating).lengthText(stage.wait) : QString());
    spread_->setText(stage.spread ? io::decimalText(*stage.spread * 100, finestScale) : QString());
    breaks_->setCurrentIndex(static_cast<int>(stage.breaks));
    family_->setText(QString::fromStdString(std::string(draft_.data.familyName(own.family))));
    needsJob_->setChecked(stage.changeoverNeedsJob);
    changeovers_->showStage(own.stage);
}

void StageForm::store() {
    finishTyping();
    const io::Entry entry(draft_.data.dating);
    calendar_->storeIn(draft_.data.machines, shown_);
    Machine& own = draft_.data.machines[shown_];
    Stage& stage = draft_.data.stages[own.stage];
    own.speed = entry.number(speed_->text());
    own.family = FamilyNumbers(draft_.data)(family_->text().trimmed().toStdString());
    stage.wait = wait_->text().trimmed().isEmpty() ? 0 : entry.length(wait_->text());
    stage.spread = spread_->text().trimmed().isEmpty()
                       ? std::nullopt
                       : std::optional(entry.number(spread_->text().remove(u'%')) / 100);
    stage.breaks = static_cast<Breaks>(breaks_->currentIndex());
    stage.changeoverNeedsJob = needsJob_->isChecked();
    stage.name = nameIn(*stageName_);
    own.name = machineName_->isHidden() ? stage.name : nameIn(*machineName_);
}

} // namespace jitflow::ui
