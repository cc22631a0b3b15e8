#include "ui/editing/job_actions.h"

#include "core/io/values/entry.h"
#include "core/io/wording/values.h"
#include "ui/common/form_dialog.h"
#include "ui/common/form_fields.h"

#include <QApplication>
#include <QFormLayout>
#include <QKeySequence>
#include <QLineEdit>
#include <QSpinBox>
#include <QString>
#include <QTextEdit>

namespace jitflow::ui {

JobActions::JobActions(Document& document, JobTable& table, QWidget& view)
    : PlanActions(document, view), table_(table) {
    addEditing();
    addSequencing();
    addSteering();
}

void JobActions::addEditing() {
    const auto addJob = [this] {
        document().edit(tr("Add Job"), [name = tr("Job %1").arg(instance().jobCount() + 1)](Draft& draft) {
            draft.addJob(name.toStdString());
        });
        document().select(JobIndex(instance().jobCount() - 1));
        table_.startEditing({JobField::Name});
    };
    const auto duplicate = [this] {
        document().edit(tr("Duplicate Job"), [jobs = document().selectedJobs()](Draft& draft) {
            for (const JobIndex job : jobs)
                draft.duplicateJob(job);
        });
        document().select(JobIndex(instance().jobCount() - 1));
    };
    const auto remove = [this] {
        document().edit(tr("Delete Job"),
                        [jobs = document().selectedJobs()](Draft& draft) { draft.removeJobs(jobs); });
    };
    editing_ = {
        add({"copy", tr("&Copy"), {}, QKeySequence::Copy}, Needs::PlanInView, [this] { copy(); }),
        add({"paste", tr("&Paste"), {}, QKeySequence::Paste}, Needs::PlanInView, [this] { table_.paste(); }),
        nullptr,
        add({"addJob", tr("&Add Job"), "add", Qt::CTRL | Qt::Key_J}, Needs::PlanInView, addJob),
        add({"duplicateJob", tr("Dupl&icate Job"), {}, Qt::CTRL | Qt::Key_D}, Needs::Job, duplicate),
        add({"deleteJob", tr("&Delete Job"), "remove", QKeySequence::Delete}, Needs::Job, remove)};
}

void JobActions::addSequencing() {
    sequencing_ = {add({"moveEarlier", tr("Move &Earlier"), {}, Qt::ALT | Qt::Key_Up}, Needs::Job,
                       [this] { move(firstSelectedPosition() - 1); }),
                   add({"moveLater", tr("Move &Later"), {}, Qt::ALT | Qt::Key_Down}, Needs::Job,
                       [this] { move(firstSelectedPosition() + 1); }),
                   add({"putFirst", tr("Put &First"), {}, Qt::ALT | Qt::Key_Home}, Needs::Job,
                       [this] {
                           const int kept = keptCount(instance(), document().schedule().sequence());
                           move(firstSelectedPosition() < kept ? 0 : kept);
                       }),
                   add({"putLast", tr("Put Las&t"), {}, Qt::ALT | Qt::Key_End}, Needs::Job,
                       [this] { move(instance().jobCount()); }),
                   add({"moveTo", tr("&Move to Place…")}, Needs::Job, [this] { askPlace(); })};
}

void JobActions::addSteering() {
    QAction* must = add({"must", tr("&Must Be on Time"), "must", Qt::CTRL | Qt::Key_M}, Needs::Job,
                        [this] { toggleMust(); });
    must->setCheckable(true);
    for (const auto signal : {&Document::selectionChanged, &Document::solutionChanged})
        connect(&document(), signal, must, [this, must] {
            must->setChecked(document().selection() && instance().steering(*document().selection()).must);
        });

    const auto freeze = [this](const QString& what, int count) {
        document().edit(what, [count](Draft& draft) { draft.freezeFirst(count); });
    };
    steering_ = {must,
                 add({"capJob", tr("Ca&p Its Tardiness…")}, Needs::Job, [this] { askCap(); }),
                 add({"fixStart", tr("Fi&x Start…")}, Needs::Job, [this] { askFixedStart(); }),
                 nullptr,
                 add({"freezeToJob", tr("Free&ze Up to This Job"), {}, Qt::CTRL | Qt::Key_L}, Needs::Job,
                     [this, freeze] {
                         freeze(tr("Freeze"),
                                document().schedule().positionOf(document().selectedJobs().back()) + 1);
                     }),
                 add({"freezeUntil", tr("Freeze &Until…")}, Needs::PlanInView, [this] { askFreezeTime(); }),
                 add({"unfreeze", tr("Unfreeze &All"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_L},
                     Needs::PlanInView, [freeze] { freeze(tr("Unfreeze"), 0); })};
}

void JobActions::copy() {
    // Text that cannot be edited does not claim the key for itself.
    if (auto* text = qobject_cast<QTextEdit*>(QApplication::focusWidget()))
        text->copy();
    else
        table_.copy();
}

int JobActions::firstSelectedPosition() const {
    return document().schedule().positionOf(document().selectedJobs().front());
}

void JobActions::move(int position) {
    document().resequence(tr("Move Job"), movedTo(document().schedule().decisions(),
                                                  document().selectedJobs(), Position(position)));
}

void JobActions::askPlace() {
    FormDialog dialog(&view(), tr("Move to Place"), tr("Move"));
    QSpinBox* place = makeSpinBox("place", 1, instance().jobCount(), firstSelectedPosition() + 1);
    place->selectAll();
    dialog.form().addRow(tr("&Place in the sequence"), place);
    dialog.run([&] { move(place->value() - 1); });
}

void JobActions::toggleMust() {
    const bool must = !instance().steering(*document().selection()).must;
    document().edit(tr("Change Must"), [must, jobs = document().selectedJobs()](Draft& draft) {
        for (const JobIndex job : jobs)
            draft.data.steering[job].must = must;
    });
}

void JobActions::askFixedStart() {
    const JobIndex job = *document().selection();
    const Schedule& plan = document().schedule();
    FormDialog dialog(&view(), tr("Fix Start"), tr("Fix"));
    dialog.addText(
        tr("%1 then starts at this time, even if that makes it early, and solvers keep the sequence "
           "up to it. Leave the field empty to set it free.")
            .arg(io::jobText(instance(), job)));
    const QLineEdit* start = dialog.addField(
        "start", tr("&Start"),
        io::entryText(instance(), instance().steering(job).fixedStart.value_or(plan.start(job))));
    dialog.run([&] {
        document().edit(tr("Fix Start"), [job, text = start->text()](Draft& draft) {
            setJobCell(draft, job, {JobField::FixedStart}, text);
        });
    });
}

void JobActions::askCap() {
    FormDialog dialog(&view(), tr("Cap Tardiness"), tr("Set"));
    dialog.addText(
        tr("From the next run on, it is no later than this. Leave the field empty for the plan's own cap."));
    const QLineEdit* cap =
        dialog.addField("cap", tr("&Tardy at most"),
                        jobCellEntry(document().schedule(), *document().selection(), {JobField::Cap}));
    dialog.run([&] {
        document().edit(tr("Cap Tardiness"),
                        [jobs = document().selectedJobs(), text = cap->text()](Draft& draft) {
                            for (const JobIndex job : jobs)
                                setJobCell(draft, job, {JobField::Cap}, text);
                        });
    });
}

void JobActions::askFreezeTime() {
    FormDialog dialog(&view(), tr("Freeze Until"), tr("Freeze"));
    dialog.addText(tr("Jobs that have had work by then keep their places. No other job starts sooner."));
    const QLineEdit* until =
        dialog.addField("until", tr("&Until"), io::entryText(instance(), instance().data().frozenUntil));
    dialog.run([&] {
        const Time time = io::Entry(instance().dating()).date(until->text());
        document().endRun();
        document().edit(tr("Freeze"), [time](Draft& draft) { draft.freezeUntil(time); });
    });
}

} // namespace jitflow::ui
