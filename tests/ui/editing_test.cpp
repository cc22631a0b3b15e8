#include "core/model/random.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/editing/row_list.h"
#include "ui/gantt/job_lanes.h"
#include "ui/jobs/job_table.h"

#include <QAbstractItemModelTester>
#include <QByteArray>
#include <QClipboard>
#include <QComboBox>
#include <QDateTime>
#include <QDateTimeEdit>
#include <QGuiApplication>
#include <QKeySequence>
#include <QLabel>
#include <QPushButton>
#include <QWidget>

#include <functional>
#include <optional>
#include <vector>

namespace jitflow::test {

class EditingTest : public QObject {
    Q_OBJECT

    static void changeAtRandom(ui::Document& document, Random& random) {
        const auto below = [&](int count) { return static_cast<int>(random.between(0, count - 1)); };
        const JobIndex job(below(document.instance().jobCount()));
        const StageIndex stage(below(document.instance().stageCount()));
        const Time value = below(60) * finestScale.factor() / 2;
        const std::vector<std::function<void(Draft&)>> edits{
            [&](Draft& draft) { draft.addJob("New"); },
            [&](Draft& draft) { draft.duplicateJob(job); },
            [&](Draft& draft) { draft.removeJobs({job}); },
            [&](Draft& draft) { draft.duplicateStage(stage); },
            [&](Draft& draft) { draft.removeStage(stage); },
            [&](Draft& draft) { draft.moveStage(stage, StageIndex(0)); },
            [&](Draft& draft) { draft.time(job, stage) = value; },
            [&](Draft& draft) { draft.data.jobs[job].due = value; },
            [&](Draft& draft) { draft.fixStart(job, value); },
            [&](Draft& draft) { draft.freezeUntil(value); },
            [&](Draft& draft) {
                draft.data.machines[stage].calendar.stops.push_back({value, 2 * value});
            },
            [&](Draft& draft) {
                draft.setDating(draft.data.dating ? std::nullopt : std::optional(Dating{0, TimeUnit::Hour}));
            }};
        switch (below(8)) {
        case 0:
            return document.resequence("move",
                                       movedTo(document.schedule().decisions(), {job}, Position(below(5))));
        case 1:
            return document.change("copy", [](Project& project) {
                project.add(project.scenario());
                project.current = static_cast<int>(project.scenarios.size()) - 1;
            });
        case 2:
            return document.setSettings({solvers()[below(std::ssize(solvers()))].get().name,
                                         {.seed = static_cast<std::uint64_t>(value)}});
        case 3:
            document.beginRun("run", false);
            document.showProgress(solveWith("f2", document.scenario().request()));
            return document.endRun();
        default: document.edit("edit", edits[below(std::ssize(edits))]);
        }
    }

private slots:
    void aCellEditRetimesTheSameSequence() {
        WindowDriver ui(workedExampleCsv);
        const QAbstractItemModelTester tester(ui.table().model());
        const Sequence sequence = ui.document().schedule().sequence();
        ui.typeIntoCell("C", {ui::JobField::Due}, "99.5");
        QCOMPARE(ui.document().schedule().sequence(), sequence);
        QCOMPARE(ui.headline(), "5 of 6 on time · 0 early · 1 tardy · penalty 3");
        ui.typeIntoCell("C", {ui::JobField::Stage, 1}, "soon");
        QVERIFY(ui.message().contains("“soon”"));
        ui.key(QKeySequence::Undo);
        QCOMPARE(toCsv(ui.document().instance()), workedExampleCsv);
        QVERIFY(!ui.document().modified());
    }

    void aDragPreviewsAndThenMoves() {
        WindowDriver ui(workedExampleCsv);
        const SchedulePtr before = ui.document().solution().schedule;
        // F2's sequence is A B E F C D.
        const QPoint from = ui.pointOf(4, 0);
        const QPoint to = ui.pointOf(0, 0) + QPoint(8, 0);
        QTest::mousePress(&ui.chart(), Qt::LeftButton, {}, from);
        QTest::mouseMove(&ui.chart(), to);
        QVERIFY(ui.find<QLabel>("dragHint").text().contains("Turns on time: C"));
        QCOMPARE(ui.chart().scene().timetable().positionOf(JobIndex(2)), 1);
        QTest::keyClick(&ui.chart(), Qt::Key_Escape);
        QTest::mouseRelease(&ui.chart(), Qt::LeftButton, {}, to);
        QCOMPARE(ui.document().solution().schedule, before);
        WindowDriver::drag(ui.chart(), from, to);
        QCOMPARE(names(ui.document().instance(), ui.document().schedule().sequence()), "A C B E F D");
    }

    void aWindowsEdgeAndAFixedStartAreDragged() {
        WindowDriver ui(workedExampleCsv);
        const auto onLane = [&](Time time) {
            return QPoint(qRound(ui.chart().timeMap().x(time)),
                          qRound(ui.chart().jobLanes().laneOf(JobIndex(0))->center().y()));
        };
        WindowDriver::drag(ui.chart(), onLane(24), onLane(27));
        QCOMPARE(ui.document().instance().job(JobIndex(0)).due, 27);
        ui.settle();
        WindowDriver::drag(ui.chart(), onLane(8), onLane(5), Qt::ShiftModifier);
        QCOMPARE(ui.document().schedule().start(JobIndex(0)), 0);
        QCOMPARE(ui.document().schedule().status(JobIndex(0)), JobStatus::Early);
    }

    void aPlanIsBuiltFromNothing() {
        WindowDriver ui;
        ui.click("new");
        ui.inNextDialog([](QWidget& dialog) {
            for (const char* button : {"remove", "addStage", "later"})
                QTest::mouseClick(dialog.findChild<QPushButton*>(button), Qt::LeftButton);
            WindowDriver::type(dialog, "stageName", "Pack");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        ui.click("shop");
        QGuiApplication::clipboard()->setText("Job\tDue\tPack\nA\t9\t2\nB\t12\t3,5\n");
        ui.table().setFocus();
        ui.key(QKeySequence::Paste);
        ui.clickCell(0, {ui::JobField::Name});
        ui.key(QKeySequence::Delete);
        ui.clickCell(0, {ui::JobField::Name});
        ui.key(Qt::CTRL | Qt::Key_D);
        QCOMPARE(toCsv(ui.document().instance()),
                 "job,earliest,due,weight,Machine 2,Machine 3,Pack\nA,0,9,1,0,0,2\nB,0,12,1,0,0,3.5\nA "
                 "2,0,9,1,0,0,2\n");
        ui.clickCell(0, {ui::JobField::Stage, 2});
        ui.key(QKeySequence::Delete);
        QCOMPARE(ui.document().instance().totalTime(JobIndex(0)), 0);
    }

    void copiedRowsPasteBackUnchanged() {
        WindowDriver ui;
        ui.startAfresh();
        const InstanceData original = ui.document().instance().data();
        ui.table().setFocus();
        ui.key(QKeySequence::SelectAll);
        ui.key(QKeySequence::Copy);
        ui.typeIntoCell("12 Panel", {ui::JobField::Due}, "2027-01-20");
        QVERIFY(ui.document().instance().data() != original);
        ui.key(QKeySequence::Paste);
        QVERIFY(ui.document().instance().data() == original);
    }

    void aColumnOfTimesIsWrittenInOneWay() {
        const InstancePtr instance =
            fromCsv("job,due,Cut (h),Sew (h)\nA,2027-01-14,1.5,1.5\nB,2027-01-15,2,1:11\n");
        const SchedulePtr plan = projectOf(instance, "Base").scenario().solution.schedule;
        QStringList cells;
        for (const ui::JobColumn column : ui::jobColumns(*instance))
            if (column.field == ui::JobField::Stage)
                cells << ui::jobCellText(*plan, JobIndex(0), column);
        QCOMPARE(cells, (QStringList{"1.5", "1 h 30 min"}));
    }

    void datesAndShiftsAreSetInDialogs() {
        WindowDriver ui("job,due,M\nA,100,10\n");
        ui.inNextDialog([](QWidget& dialog) {
            dialog.findChild<QDateTimeEdit*>()->setDateTime(QDateTime({2027, 1, 11}, {0, 0}, Qt::UTC));
            QTest::keyClick(dialog.findChild<QComboBox*>("unit"), Qt::Key_Down);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        ui.click("dates");
        ui.inNextDialog([](QWidget& dialog) {
            QTest::mouseClick(dialog.findChild<ui::RowList*>("shifts")->findChild<QPushButton*>(),
                              Qt::LeftButton);
            WindowDriver::type(dialog, "holidays", "12 Jan");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        ui.click("shop");
        ui.fillIn("addStop", {{"from", "13 Jan 8:00"}, {"until", "9:00"}});
        // Eight hours on Monday, none on Tuesday, and two on Wednesday from 09:00.
        QCOMPARE(ui.document().schedule().makespan(), 2 * minutesPerDay + 11 * 60);
    }

    void anyEditsAllUndoneRestoreTheProject() {
        Random random(6);
        forSteeredRequests(25, 8, [&](const SolveRequest& request) {
            ui::Document document;
            document.open("plan", projectOf(request.instance, "Base"));
            std::vector<QByteArray> states{toProjectFile(document.project())};
            for (int count = 0; count < 25; ++count) {
                document.attempt([&] { changeAtRandom(document, random); });
                states.resize(document.history().index() + 1);
                states.back() = toProjectFile(document.project());
            }
            QVERIFY(states.size() > 5);
            for (auto state = states.rbegin() + 1; state != states.rend(); ++state) {
                document.undo();
                QCOMPARE(toProjectFile(document.project()), *state);
            }
            QVERIFY(!document.modified());
            while (document.history().canRedo())
                document.redo();
            QCOMPARE(toProjectFile(document.project()), states.back());
        });
    }

    void aRunIsOneStep() {
        WindowDriver ui(workedExampleCsv);
        ui.choose("algorithm", "Optimise");
        ui.click("run");
        ui.click("undo");
        QCOMPARE(ui.document().schedule().penalty(), 8);
        ui.click("redo");
        QVERIFY(ui.document().solution().provenOptimal());
    }

    void aSpreadsheetsOwnHeadersAndDatesCanBePasted() {
        WindowDriver ui("job,release,due,Cut (h)\nA,2027-01-11,2027-01-12,1\n");
        QCOMPARE(ui::jobCellEntry(ui.document().schedule(), JobIndex(0), {ui::JobField::Due}), "2027-01-12");
        QGuiApplication::clipboard()->setText("Commande\tDate de livraison\tCut (h)\nB\t02/03/2027\t2\n");
        ui.click("paste");
        QVERIFY(ui.message().contains("the day or the month"));
        QLocale::setDefault(QLocale::French);
        ui.click("paste");
        QLocale::setDefault(QLocale::c());
        QCOMPARE(ui.document().instance().jobCount(), 2);
        QCOMPARE(ui::jobCellEntry(ui.document().schedule(), JobIndex(1), {ui::JobField::Due}), "2027-03-02");
    }
};

JITFLOW_SUITE(EditingTest);

} // namespace jitflow::test

#include "editing_test.moc"
