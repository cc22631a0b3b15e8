#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/charts/curve_chart.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/goals/tradeoff_dialog.h"
#include "ui/jobs/job_panel.h"
#include "ui/jobs/job_table.h"

#include <QCheckBox>
#include <QGraphicsView>
#include <QLabel>
#include <QLineEdit>

namespace jitflow::test {

class GoalsPanelTest : public QObject {
    Q_OBJECT

    static constexpr const char* table =
        "job,due,weight,Cut,Weld\nA,5,1,1,6\nB,5,5,1,3\nC,7,5,1,2\nD,40,1,1,2\nE,40,1,1,2\n";

    static void optimise(WindowDriver& ui) {
        ui.choose("algorithm", "Optimise");
        ui.click("run");
    }

    static void toggle(WindowDriver& ui, const QString& name) {
        QTest::mouseClick(&ui.find<QCheckBox>(name), Qt::LeftButton, {},
                          {8, ui.find<QCheckBox>(name).height() / 2});
        ui.settle();
    }

    static QString sequence(WindowDriver& ui) {
        return names(ui.document().instance(), ui.document().schedule().sequence());
    }

private slots:
    void repairMovesOneJobAndListsIt() {
        WindowDriver ui("job,due,Cut\nA,30,2\nB,30,2\nC,30,2\nD,30,2\nE,30,2\n");
        QCOMPARE(sequence(ui), "A B C D E");
        ui.typeIntoCell("D", {ui::JobField::Due}, "2");
        QCOMPARE(ui.document().schedule().penalty(), 1);
        ui.click("repair");
        QCOMPARE(sequence(ui), "D A B C E");
        QVERIFY2(ui.message().startsWith("Moved: D · Turns on time: D"), qPrintable(ui.message()));
        QVERIFY(ui.find<ui::JobPanel>().toPlainText().contains("D: from place 4, after C to first place"));
        ui.click("repair");
        QVERIFY(ui.message().startsWith("No job has to move"));
        ui.click("undo");
        ui.click("undo");
        QCOMPARE(sequence(ui), "A B C D E");
    }

    void aClickOnTheCurveMakesAScenario() {
        WindowDriver ui(table);
        ui.click("tradeoff");
        QTRY_VERIFY(ui.find<QLabel>("curveStatus").text().startsWith("Click"));
        auto* chart = ui.find<ui::TradeoffDialog>().findChild<ui::CurveChart*>();
        QCOMPARE(chart->plot().curves[0].points.size(), 2);
        ui.settle();
        QTest::mouseClick(chart->findChild<QGraphicsView*>()->viewport(), Qt::LeftButton, {},
                          chart->pointAt(0, 1));
        QCOMPARE(ui.document().scenario().name, "5 late at most");
        QCOMPARE(ui.document().schedule().penalty(), 6);
        QCOMPARE(ui.document().instance().data().maxTardiness, 5);
        ui.document().undo();
        QCOMPARE(ui.document().project().scenarios.size(), 1);
    }

    void aCapIsTypedAndRefusedWithTheLeastThatWasFound() {
        WindowDriver ui(table);
        optimise(ui);
        ui.click("goals");
        WindowDriver::type(ui.window, "cap", "5");
        QTest::keyClick(&ui.find<QLineEdit>("cap"), Qt::Key_Return);
        ui.settle();
        QCOMPARE(ui.document().schedule().measures().maxTardiness, 5);
        WindowDriver::type(ui.window, "cap", "3");
        QTest::keyClick(&ui.find<QLineEdit>("cap"), Qt::Key_Return);
        ui.settle();
        QVERIFY2(ui.message().contains("The least that was found is 5"), qPrintable(ui.message()));
        QVERIFY(ui.headline().contains("2 past the cap"));
    }

    void overdueJobsAreOfferedTheFirstPlaceAtAPrice() {
        WindowDriver ui("job,due,weight,Cut\nA,-5,9,4\nB,4,2,3\n");
        optimise(ui);
        QTRY_VERIFY(ui.find<QLabel>("outlook").text().contains("1 overdue: put first?"));
        emit ui.find<QLabel>("outlook").linkActivated("goals");
        QTRY_VERIFY(ui.find<QLabel>("overdueEffect").text().startsWith("Penalty: 9 → 11"));
        toggle(ui, "overdueFirst");
        QCOMPARE(sequence(ui), "A B");
    }

    void chancesAndLateStartsAreSwitchesThatKeepTheProof() {
        WindowDriver ui(table);
        optimise(ui);
        const ui::JobTableModel& jobs = ui.find<ui::JobTable>().jobs();
        QCOMPARE(jobs.numberOf({ui::JobField::Chance}), jobs.columnCount());
        ui.click("goals");
        toggle(ui, "timesVary");
        QTRY_COMPARE(
            jobs.index(jobs.rowOf(ui.jobNamed("D")), jobs.numberOf({ui::JobField::Chance})).data().toString(),
            "100%");
        QVERIFY(ui.find<QLabel>("outlook").text().contains("expected on time"));
        QVERIFY(ui.chart().scene().risk);

        const Time start = ui.document().schedule().start(ui.jobNamed("E"));
        toggle(ui, "lateStarts");
        QVERIFY(ui.document().schedule().start(ui.jobNamed("E")) > start);
        QVERIFY(ui.headline().endsWith("proven optimal"));
        QTRY_VERIFY(ui.find<QLabel>("lateEffect").text().contains("Expected on time"));
        ui.click("undo");
        QVERIFY(!ui.find<QCheckBox>("lateStarts").isChecked());
    }
};

JITFLOW_SUITE(GoalsPanelTest);

} // namespace jitflow::test

#include "goals_panel_test.moc"
