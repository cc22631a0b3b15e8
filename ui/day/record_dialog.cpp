#include "ui/day/record_dialog.h"

#include "core/io/values/entry.h"
#include "core/io/wording/values.h"
#include "core/project/progress_edits.h"
#include "ui/common/form_fields.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace jitflow::ui {

RecordDialog::RecordDialog(Document& document, JobIndex job, std::optional<StageIndex> stage, QWidget* parent)
    : FormDialog(parent, tr("Record Progress"), tr("Record")), document_(document), job_(job),
      stage_(makeComboBox("stage", {})), machine_(makeComboBox("machine", {})),
      state_(makeComboBox("state", {tr("Not begun"), tr("Started, or part done"), tr("Finished")})) {
    document.endRun();
    const Instance& instance = document.instance();
    addText(tr("What has become of %1? Now moves on to the latest time that you give.")
                .arg(io::jobText(instance, job)));
    for (const Operation& operation : document.schedule().operations(job)) {
        stage_->addItem(io::stageText(instance, operation.stage).left(60), int{operation.stage});
        if (const Record* record = instance.recordOf(job, operation.stage);
            !stage && (!record || record->state != Record::State::Finished))
            stage = operation.stage;
    }
    stage_->setCurrentIndex(stage ? stage_->findData(int{*stage}) : stage_->count() - 1);
    form().addRow(tr("Sta&ge"), stage_);
    form().addRow(tr("&Machine"), machine_);
    form().addRow(tr("&It is"), state_);
    start_ = addField("start", tr("&Start"));
    end_ = addField("end", tr("&End"));
    remaining_ = addField("remaining", tr("Time &left"));
    remaining_->setPlaceholderText(tr("As planned"));
    connect(stage_, &QComboBox::currentIndexChanged, this, &RecordDialog::showOperation);
    connect(state_, &QComboBox::currentIndexChanged, this, &RecordDialog::showFields);
    showOperation();
    state_->setFocus();
}

StageIndex RecordDialog::stage() const {
    return StageIndex(stage_->currentData().toInt());
}

void RecordDialog::showOperation() {
    const Instance& instance = document_.instance();
    const Operation operation = document_.schedule().operation(job_, stage());
    machine_->clear();
    for (const MachineIndex machine : instance.machinesAt(stage()))
        machine_->addItem(io::machineText(instance, machine).left(60));
    machine_->setCurrentIndex(operation.machine - instance.machinesAt(stage()).first);
    form().setRowVisible(machine_, machine_->count() > 1);
    start_->setText(io::entryText(instance, operation.start));
    end_->setText(io::entryText(instance, operation.end));
    state_->setCurrentIndex(instance.isOpen(job_, stage()) ? Running : Finished);
    showFields();
}

void RecordDialog::showFields() {
    form().setRowVisible(start_, state_->currentIndex() != NotBegun);
    form().setRowVisible(end_, state_->currentIndex() == Finished);
    form().setRowVisible(remaining_, state_->currentIndex() == Running);
}

void RecordDialog::store() {
    if (state_->currentIndex() == NotBegun) {
        document_.edit(tr("Record Progress"),
                       [job = job_, from = stage()](Draft& draft) { withdrawRecords(draft, job, from); });
        return;
    }
    const io::Entry entry(document_.instance().dating());
    const bool finished = state_->currentIndex() == Finished;
    Record record{
        job_, MachineIndex(document_.instance().machinesAt(stage()).first + machine_->currentIndex()),
        finished ? Record::State::Finished : Record::State::Running, entry.pastDate(start_->text())};
    record.end = finished ? entry.pastDate(end_->text()) : record.start;
    if (!finished && !remaining_->text().trimmed().isEmpty())
        record.remaining = entry.length(remaining_->text());
    document_.edit(tr("Record Progress"), [record](Draft& draft) { recordProgress(draft, {{record}}); });
}

bool RecordDialog::ask() {
    return run([this] { store(); });
}

} // namespace jitflow::ui
