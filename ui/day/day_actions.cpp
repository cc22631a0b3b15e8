#include "ui/day/day_actions.h"

#include "core/io/values/entry.h"
#include "core/io/wording/progress_text.h"
#include "ui/common/rich_text.h"
#include "ui/common/waiting.h"
#include "ui/day/record_dialog.h"
#include "ui/day/update_dialog.h"
#include "ui/day/wall_clock.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace jitflow::ui {

DayActions::DayActions(Document& open, QWidget& parent) : PlanActions(open, parent) {

    const auto record = [this](std::optional<StageIndex> stage) {
        RecordDialog(document(), *document().selection(), stage, &view()).ask();
    };
    actions_ = {
        add({"update", tr("&Update from File…"), "update", Qt::CTRL | Qt::Key_U,
             tr("Take in a new export of the orders, and their progress")},
            Needs::Plan,
            [this] {
                if (const std::optional<io::UpdateText> words = UpdateDialog(document(), &view()).ask())
                    report(*words);
            }),
        nullptr,
        add({"asPlanned", tr("All Went as &Planned until Now"), {}, Qt::Key_F8}, Needs::Plan,
            [this] {
                const std::optional<Time> present = timeOnWallClock(document().schedule());
                present ? moveOn(inMillionths(*present, instance().timeScale()), true) : askNow(true);
            }),
        add({"record", tr("&Record Progress…"), {}, Qt::Key_F9}, Needs::Job, [record] { record({}); }),
        add({"setNow", tr("Set &Now…")}, Needs::Plan, [this] { askNow(false); }),
        nullptr,
        add({"history", tr("&History…")}, Needs::Plan, [this] { showHistory(); })};
    update()->setIconText(tr("Update"));
    recordHere_ = add({"recordHere", tr("Mark This Operation…")}, Needs::Job,
                      [this, record] { record(pointedStage_); });
    untilHere_ = add({"untilHere", tr("All Went as Planned until Here")}, Needs::Plan,
                     [this] { moveOn(inMillionths(pointedTime_, instance().timeScale()), true); });
}

QList<QAction*> DayActions::actionsAt(Time time, std::optional<MachineIndex> machine) {
    pointedTime_ = time;
    QList<QAction*> offered;
    if (machine) {
        pointedStage_ = instance().stageOf(*machine);
        offered << recordHere_;
    }
    if (time > instance().data().now)
        offered << untilHere_;
    return offered;
}

void DayActions::report(const io::UpdateText& words) {
    constexpr int mostNamed = 4;
    const QStringList& late = words.turnedLate().lines;
    emit updated((QStringList(words.summary()) + late.mid(0, mostNamed)).join(u'\n') +
                     (late.size() > mostNamed ? " …" : ""),
                 !late.isEmpty());
}

void DayActions::moveOn(Time now, bool asPlanned) {
    document().endRun();
    std::optional<io::UpdateText> words;
    Solution solution;
    waitFor(tr("Record Progress"), [&, plan = document().solution().schedule] {
        const UpdatedPlan result = updatePlan(plan, {.now = now, .asPlanned = asPlanned});
        words.emplace(result);
        solution = result.after ? solutionOf(result.after) : Solution();
    });
    if (solution.schedule)
        document().setSolution(asPlanned ? tr("Record Progress") : tr("Set Now"), solution);
    report(*words);
}

void DayActions::askNow(bool asPlanned) {
    FormDialog dialog(&view(), asPlanned ? tr("All Went as Planned") : tr("Set Now"),
                      asPlanned ? tr("Record") : tr("Set"));
    dialog.addText(asPlanned ? tr("All that the plan does until then is recorded as done.")
                             : tr("What has not been recorded as begun then starts no sooner."));
    const QLineEdit* now = dialog.addField(
        "now", tr("&Now"),
        io::entryText(instance(), timeOnWallClock(document().schedule()).value_or(instance().data().now)));
    dialog.run([&] { moveOn(io::Entry(instance().dating()).date(now->text()), asPlanned); });
}

void DayActions::showHistory() {
    constexpr std::size_t mostListed = 1000;
    const std::vector<Delivery>& history = instance().data().history;
    QList<QStringList> rows;
    for (const Delivery& delivery : std::span(history).last(std::min(mostListed, history.size())))
        rows.prepend(io::ProgressText::cells(instance(), delivery));
    QDialog dialog(&view());
    dialog.setWindowTitle(tr("History"));
    auto* page = new QTextBrowser;
    page->setAccessibleName(dialog.windowTitle());
    page->setHtml(
        html::heading(io::ProgressText::delivered(history)) +
        (rows.isEmpty() ? QString() : html::table({tr("Job"), tr("Due"), tr("Finished"), {}}, rows)));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(page);
    layout->addWidget(buttons);
    dialog.resize(QSize(40, 30) * dialog.fontMetrics().height());
    dialog.exec();
}

} // namespace jitflow::ui
