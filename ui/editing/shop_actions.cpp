#include "ui/editing/shop_actions.h"

#include "core/io/values/entry.h"
#include "core/io/wording/values.h"
#include "ui/common/form_dialog.h"
#include "ui/editing/dates_dialog.h"
#include "ui/editing/machine_choice.h"
#include "ui/editing/promise_dialog.h"
#include "ui/editing/routings_dialog.h"
#include "ui/editing/shop_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace jitflow::ui {
namespace {

/// The shifts of the week's first working day, on the day that begins at `midnight`. Times are in millionths.
std::vector<Period> usualDayFrom(Time midnight, const std::vector<Shift>& shifts) {
    std::vector<Period> periods;
    for (std::size_t day = 0; day < 7 && periods.empty(); ++day)
        for (const Shift& shift : shifts)
            if (const Time from = midnight + shift.from * finestScale.factor(),
                until = from + shift.length() * finestScale.factor();
                shift.days[day] && until > 0)
                periods.push_back({std::max<Time>(0, from), until});
    return periods;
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

              add({"addOvertime", tr("Add &Overtime…")}, Needs::Plan, [this] { askOvertime(); }),
              add({"dates", tr("&Dates…")}, Needs::Plan, [this] { askDates(document(), &view()); })};
    machines_ = {add({"shop",
                      tr("Stages, Machines and &Hours…"),
                      {},
                      Qt::CTRL | Qt::Key_H,
                      tr("Machines, shifts, holidays and changeovers")},
                     Needs::Plan,
                     [this] {
                         document().endRun();
                         ShopDialog(document(), &view()).ask();
                     }),
                 add({"parallelMachine", tr("&Add a Parallel Machine…"), "add"}, Needs::Plan,
                     [this] { askParallelMachine(); }),
                 add({"routings", tr("Rou&tings…")}, Needs::Plan,
                     [this] { RoutingsDialog(document(), &view()).ask(); })};
}

void ShopActions::askStop() {
    FormDialog dialog(&view(), tr("Add Stop"), tr("Add"));
    dialog.addText(
        tr("Work on the machine pauses, and resumes afterwards. Shop ▸ Stages, Machines and Hours lists "
           "its stops, and removes them."));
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

void ShopActions::askOvertime() {
    const Dating dating = instance().dating().value_or(Dating());
    if (!instance().dating())
        throw InputError({.fault = Fault::OvertimeNeedsShifts});
    FormDialog dialog(&view(), tr("Add Overtime"), tr("Add"));
    dialog.addText(
        tr("With only a day, such as a Saturday, it is worked as the first working day of the week is."));
    QComboBox* choice = addMachineChoice(dialog.form(), document());
    choice->addItem(tr("Every machine"));
    choice->setCurrentIndex(choice->count() - 1);
    const QLineEdit* from = dialog.addField("from", tr("&Day, or from"));
    const QLineEdit* until = dialog.addField("until", tr("&Until"));
    dialog.run([&] {
        const io::Entry entry(dating);
        const bool wholeDay = until->text().trimmed().isEmpty();
        const Period period = wholeDay ? Period{dating.midnightOf(entry.day(from->text()), finestScale)}
                                       : entry.period(from->text(), until->text());
        entry.date(from->text());
        document().edit(tr("Add Overtime"), [=, chosen = choice->currentIndex()](Draft& draft) {
            for (int machine = 0; machine < std::ssize(draft.data.machines); ++machine) {
                Calendar& calendar = draft.data.machines[machine].calendar;
                if (chosen == machine || chosen == std::ssize(draft.data.machines))
                    for (const Period& extra :
                         wholeDay ? usualDayFrom(period.from, calendar.shifts) : std::vector{period})
                        calendar.overtime.push_back(extra);
            }
        });
    });
}

void ShopActions::askParallelMachine() {
    FormDialog dialog(&view(), tr("Add a Parallel Machine"), tr("Add and Run"));
    dialog.addText(tr("One more machine like this one, with the same hours, shares its work. The jobs are "
                      "then planned anew."));
    const QComboBox* choice = addMachineChoice(dialog.form(), document());
    if (dialog.run([&] {
            document().edit(tr("Add Machine"), [machine = MachineIndex(choice->currentIndex())](
                                                   Draft& draft) { draft.duplicateMachine(machine); });
        }))
        emit runWanted();
}

} // namespace jitflow::ui
