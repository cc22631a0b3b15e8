#include "ui/editing/shop_actions.h"

#include "core/io/values/entry.h"
#include "core/io/wording/values.h"
#include "ui/common/form_dialog.h"
#include "ui/common/form_fields.h"
#include "ui/editing/calendar_dialog.h"
#include "ui/editing/dates_dialog.h"
#include "ui/editing/machine_choice.h"
#include "ui/editing/promise_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

#include <string>

namespace jitflow::ui {
namespace {

std::string nameIn(const QLineEdit& field) {
    if (field.text().trimmed().isEmpty())
        throw InputError({.fault = Fault::EmptyName});
    return field.text().trimmed().toStdString();
}

} // namespace

ShopActions::ShopActions(Document& open, QWidget& parent)
    : PlanActions(open, parent),
      promise_(add({"promise", tr("Promise a New &Order…"), "promise", Qt::CTRL | Qt::Key_R,
                    tr("Find the earliest date for a new order that makes no other job late")},
                   Needs::Plan, [this] {
                       document().endRun();
                       if (PromiseDialog dialog(document(), &view()); dialog.ask() && dialog.needsRun())
                           emit runWanted();
                   })) {
    promise_->setIconText(tr("New Order"));
    hours_ = {add({"addStop", tr("Add &Stop…"), "downtime", Qt::CTRL | Qt::Key_B}, Needs::Plan,
                  [this] { askStop(); }),
              add({"calendar", tr("&Working Hours…"), {}, Qt::CTRL | Qt::Key_H}, Needs::Plan,
                  [this] { CalendarDialog(document(), &view()).ask(); }),
              add({"dates", tr("&Dates…")}, Needs::Plan, [this] { askDates(document(), &view()); })};
    machines_ = {
        add({"addMachine", tr("&Add Machine…"), "add"}, Needs::Plan, [this] { askNewMachine(); }),
        add({"changeMachine", tr("Re&name or Move Machine…")}, Needs::Plan, [this] { askMachineChange(); }),
        add({"duplicateMachine", tr("Du&plicate Machine…")}, Needs::Plan,
            [this] { askMachine(tr("Duplicate Machine"), tr("Duplicate"), &Draft::duplicateStage); }),
        add({"deleteMachine", tr("De&lete Machine…"), "remove"}, Needs::Plan,
            [this] { askMachine(tr("Delete Machine"), tr("Delete"), &Draft::removeStage); })};
}

void ShopActions::askStop() {
    FormDialog dialog(&view(), tr("Add Stop"), tr("Add"));
    dialog.addText(tr("Work on the machine pauses, and resumes afterwards. Working Hours lists its stops, "
                      "and removes them."));
    const QComboBox* choice = addMachineChoice(dialog.form(), document());
    QLineEdit* from = dialog.addField("from", tr("&From"));
    QLineEdit* until = dialog.addField("until", tr("&Until"));
    for (QLineEdit* field : {from, until})
        field->setPlaceholderText(io::entryText(instance(), 0));
    dialog.run([&] {
        const Period stop = io::Entry(instance().dating()).period(from->text(), until->text());
        document().edit(tr("Add Stop"), [stop, machine = choice->currentIndex()](Draft& draft) {
            draft.data.machines[machine].calendar.stops.push_back(stop);
        });
    });
}

void ShopActions::askNewMachine() {
    const int count = instance().machineCount();
    FormDialog dialog(&view(), tr("Add Machine"), tr("Add"));
    const QLineEdit* name = dialog.addField("name", tr("&Name"), tr("Machine %1").arg(count + 1));
    QSpinBox* place = makeSpinBox("place", 1, count + 1, count + 1);
    dialog.form().addRow(tr("&Place in the route"), place);
    dialog.run([&] {
        document().edit(tr("Add Machine"), [text = nameIn(*name), index = place->value() - 1](Draft& draft) {
            draft.addStage(StageIndex(index), text);
        });
    });
}

void ShopActions::askMachineChange() {
    FormDialog dialog(&view(), tr("Rename or Move Machine"), tr("Change"));
    const QComboBox* choice = addMachineChoice(dialog.form(), document());
    QLineEdit* name = dialog.addField("name", tr("&Name"));
    QSpinBox* place = makeSpinBox("place", 1, instance().machineCount(), 1);
    dialog.form().addRow(tr("&Place in the route"), place);
    const auto show = [&](int machine) {
        name->setText(QString::fromStdString(instance().data().machines[machine].name));
        place->setValue(machine + 1);
    };
    connect(choice, &QComboBox::currentIndexChanged, &dialog, show);
    show(choice->currentIndex());
    dialog.run([&] {
        document().edit(tr("Change Machine"), [machine = choice->currentIndex(), text = nameIn(*name),
                                               index = place->value() - 1](Draft& draft) {
            draft.renameStage(draft.data.machines[machine].stage, text);
            draft.moveStage(draft.data.machines[machine].stage, StageIndex(index));
        });
    });
}

void ShopActions::askMachine(const QString& title, const QString& acceptText,
                             const std::function<void(Draft&, StageIndex)>& apply) {
    FormDialog dialog(&view(), title, acceptText);
    const QComboBox* choice = addMachineChoice(dialog.form(), document());
    dialog.run([&] {
        document().edit(title, [&apply, machine = choice->currentIndex()](Draft& draft) {
            apply(draft, draft.data.machines[machine].stage);
        });
    });
}

} // namespace jitflow::ui
