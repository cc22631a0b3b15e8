#include "core/project/router.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/capacity/overtime_dialog.h"
#include "ui/charts/load_chart.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/gantt/machine_lanes.h"
#include "ui/import/import_dialog.h"
#include "ui/plan/job_finder.h"
#include "ui/plan/plan_view.h"
#include "ui/report/dispatch_lists.h"

#include <QComboBox>
#include <QDateTime>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>
#include <QTextBrowser>

namespace jitflow::test {

class DailyTest : public QObject {
    Q_OBJECT

    static QString exampleFile(const QString& name) { return ":/examples/" + name; }

    static void openWorks(WindowDriver& ui) {
        ui.window.loader().openFile(exampleFile("bracket-works.jitflow"));
        ui.settle();
    }

    static QPoint onLane(WindowDriver& ui, int machine, Time minutes) {
        const double x = ui.chart().timeMap().x(minutes * ui.document().instance().timeScale().factor());
        return ui.chart().machineLanes().laneRect(MachineIndex(machine), x, x).center().toPoint();
    }

private slots:
    void mondayAndTuesday() {
        WindowDriver ui;
        ui.document().setSettings({.options = {.iterations = 2000, .threads = 1}});
        ui.window.loader().openFile(exampleFile("orders-monday.csv"));
        QTRY_VERIFY(ui.window.findChild<ui::ImportDialog*>());
        auto& import = ui.find<ui::ImportDialog>();
        WindowDriver::type(import, "routingsFile", exampleFile("routings.csv"));
        QTRY_VERIFY(!import.reading());
        WindowDriver::type(import, "shifts", "Mon-Fri 06:00-14:00");
        import.accept();
        QTRY_VERIFY(ui.document().hasPlan());
        ui.settle();
        QCOMPARE(ui.document().instance().jobCount(), 48);
        const int steps = ui.document().history().count();

        // Clicks 1 and 2: Update, and Apply.
        ui.inNextDialog([](QWidget& dialog) {
            WindowDriver::type(dialog, "orders", exampleFile("orders-tuesday.csv"));
            WindowDriver::type(dialog, "progress", exampleFile("progress-tuesday.csv"));
            WindowDriver::type(dialog, "now", "2027-01-12 06:00");
            const bool shown = QTest::qWaitFor(
                [&] { return dialog.findChild<QTextBrowser*>()->toPlainText().contains("Changed: 2"); },
                patience);
            QTest::keyClick(&dialog, shown ? Qt::Key_Return : Qt::Key_Escape);
        });
        ui.click("update");
        QVERIFY2(ui.message().startsWith("4 new · 2 changed · 1 gone"), qPrintable(ui.message()));
        QCOMPARE(ui.document().history().count(), steps + 1);
        const Weight updated = ui.document().schedule().penalty();
        // 3: the breakdown. 4: Repair.
        WindowDriver::drag(ui.chart(), onLane(ui, 2, minutesPerDay + 120), onLane(ui, 2, minutesPerDay + 360),
                           Qt::ControlModifier);
        QCOMPARE(ui.document().instance().machine(MachineIndex(2)).calendar.stops.size(), 1);
        ui.click("repair");
        QVERIFY(ui.document().schedule().penalty() < updated);
        // 5: Capacity.
        ui.click("tab2");
        QTRY_VERIFY(ui.find<QLabel>("bottleneck").text().startsWith("Weld is the bottleneck"));
        QCOMPARE(ui.window.findChildren<ui::LoadChart*>().size(), 5);
        while (ui.document().history().index() > steps)
            ui.document().undo();
        QVERIFY(ui.document().instance().jobCount() == 48 && !ui.document().instance().progress());
    }

    /// The advice has a time limit, so the plan is one that any computer solves at once.
    void advisedOvertimeBecomesAScenario() {
        WindowDriver ui;
        ui.window.loader().openFile(
            ui.scratch.write("t.csv", "job,due,Cut (h),Weld (h)\nA,2027-01-11,1,6\nB,2027-01-11,1,2.5\n"),
            {.start = "2027-01-11 06:00", .shifts = "Mon-Fri 6-14"});
        ui.settle();
        QCOMPARE(ui.document().schedule().penalty(), 1);
        ui.click("adviseOvertime");
        auto* choices = ui.find<ui::OvertimeDialog>().findChild<QListWidget*>();
        QTRY_VERIFY(choices->count() > 1);
        choices->setCurrentRow(choices->count() - 1);
        QTest::keyClick(choices, Qt::Key_Return);
        QVERIFY(ui.document().scenario().name.starts_with("Overtime"));
        QCOMPARE(ui.document().schedule().penalty(), 0);
    }

    void anUpdateOffersRepair() {
        WindowDriver ui("job,due,Cut\nA,9,2\nB,9,2\n");
        ui.fillIn("update", {{"orders", ui.scratch.write("new.csv", "job,due,Cut\nA,9,2\nB,9,2\nC,2,2\n")}});
        QVERIFY(ui.message().contains("C, tardy by 4: it is new"));
        QTest::mouseClick(&ui.find<QPushButton>("offer"), Qt::LeftButton);
        ui.settle();
        QCOMPARE(ui.positionOf("C"), 0);
    }

    void allAsPlannedIsOneClick() {
        const QDateTime start = QDateTime::currentDateTime().addSecs(-5400);
        WindowDriver ui;
        ui.window.loader().openFile(
            ui.scratch.write("t.csv", "job,due,Cut (h)\nA,1,1\nB,99,40\n"),
            {.start = start.toString("yyyy-MM-dd HH:mm").toStdString(), .shifts = "24/7", .asRead = true});
        ui.settle();
        ui.click("asPlanned");
        QCOMPARE(ui.document().instance().data().history.size(), 1);
        QCOMPARE(ui.document().instance().recordOf(JobIndex(0), StageIndex(0))->start, 60);
    }

    void anOperationIsMarkedPartDone() {
        WindowDriver ui("job,due,Cut,Weld\nA,20,4,2\nB,30,2,2\n");
        ui.document().select(ui.jobNamed("B"));
        ui.fillIn("record", {{"start", "1"}, {"remaining", "5"}});
        QCOMPARE(ui.document().schedule().end(ui.jobNamed("B"), StageIndex(0)), 6);
        QCOMPARE(ui.document().schedule().start(ui.jobNamed("A")), 6);
    }

    void aQuantityARoutingAndANewOrderGiveTimes() {
        WindowDriver ui;
        openWorks(ui);
        const auto cutting = [&](JobIndex job) {
            return ui.document().instance().timeScale().toReal(ui.document().instance().times(job)[0]);
        };
        ui.typeIntoCell("SO-2027-1141", {ui::JobField::Note, 1}, "Hinge");
        ui.typeIntoCell("SO-2027-1141", {ui::JobField::Note, 2}, "1000");
        QCOMPARE(cutting(JobIndex(0)), 110);
        ui.inNextDialog([](QWidget& dialog) {
            auto* table = dialog.findChild<QTableWidget*>();
            table->item(table->findItems("Hinge", Qt::MatchExactly).front()->row(), 3)->setText("3 s");
            static_cast<QDialog&>(dialog).accept();
        });
        ui.click("routings");
        QCOMPARE(cutting(JobIndex(0)), 60);
        ui.fillIn("promise", {{"quantity", "50"}});
        QCOMPARE(cutting(ui.jobNamed("Rush order")), 20);
    }

    void anExtraSaturdayIsOneEntryAndOvertimeIsDrawn() {
        WindowDriver ui;
        openWorks(ui);
        const Time minute = ui.document().instance().timeScale().factor();
        const auto night = [&] { return onLane(ui, 0, minutesPerDay).x() - onLane(ui, 0, 480).x(); };
        QVERIFY(night() < 10);
        ui.fillIn("addOvertime", {{"from", "2027-01-16"}});
        for (const Machine& machine : ui.document().instance().data().machines)
            QCOMPARE(machine.calendar.overtime,
                     std::vector<Period>({{5 * minutesPerDay * minute, (5 * minutesPerDay + 480) * minute}}));
        ui.click("drawOvertime");
        QVERIFY(night() > 20);
        WindowDriver::drag(ui.chart(), onLane(ui, 1, 480), onLane(ui, 1, 840));
        QCOMPARE(ui.document().instance().machine(MachineIndex(1)).calendar.overtime.size(), 2);
    }

    void theChartAndTheTableAreFilteredAndColoured() {
        WindowDriver ui;
        openWorks(ui);
        const ui::GanttScene& scene = ui.chart().scene();
        QCOMPARE(scene.labelOf(JobIndex(0)), "1141");
        auto* finder = ui.find<ui::PlanView>().findChild<ui::JobFinder*>();
        QTest::keyClicks(finder, "vega");
        const std::vector<std::string>& customers = ui.document().instance().data().notes[0].values;
        QCOMPARE(ui.table().model()->rowCount(), std::count(customers.begin(), customers.end(), "Vega"));
        QCOMPARE(std::ssize(scene.laneJobs()), ui.table().model()->rowCount());
        finder->clear();
        ui.typeIntoCell("SO-2027-1150", {ui::JobField::Due}, "2027-01-11 06:01");
        emit ui.find<QLabel>("outlook").linkActivated("late");
        QCOMPARE(scene.laneJobs(), Sequence{ui.jobNamed("SO-2027-1150")});
        auto& menu = ui.find<QMenu>("colourBy");
        emit menu.aboutToShow();
        menu.actions()[2]->trigger();
        QCOMPARE(scene.jobColours().legend().size(), 5);
        ui.click("zoomToday");
        QVERIFY(ui.chart().timeRange().size() <
                2.0 * minutesPerDay * static_cast<double>(ui.document().instance().timeScale().factor()));
    }

    void dispatchListsHaveAPageForEachMachineAndDay() {
        WindowDriver ui;
        ui.window.loader().openFile(
            ui.scratch.write("t.csv", "job,due,Cut (h),Weld (h)\n<b>,2027-01-20,10,1\n"),
            {.start = "2027-01-15 06:00", .shifts = "Mon-Fri 6-14"});
        ui.settle();
        const QString pages = ui::dispatchPages(ui.document().schedule());
        QVERIFY(pages.count("<h2") == 3 && pages.contains("Cut · Mon 18 Jan") &&
                pages.count("&lt;b&gt;") == 3);
        ui.throughFileDialog("exportDispatchLists", ui.scratch.path("lists.pdf"));
        QCOMPARE(ui.scratch.read("lists.pdf").count("/Type /Page\n"), 3);
    }

    void theTemplateOpensAsTheExample() {
        WindowDriver ui;
        openWorks(ui);
        const InstanceData example = ui.document().instance().data();
        ui.throughFileDialog("newShopWorkbook", ui.scratch.path("shop.xlsx"));
        ui.document().setSettings({"edd"});
        ui.document().setModified(false);
        ui.window.loader().openFile(ui.scratch.path("shop.xlsx"));
        ui.settle();
        QCOMPARE(ui.document().title(), "shop");
        QVERIFY(ui.document().instance().data() == example);
    }
};

JITFLOW_SUITE(DailyTest);

} // namespace jitflow::test

#include "daily_test.moc"
