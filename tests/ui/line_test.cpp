#include "core/io/project/project_file.h"
#include "tests/support/lines.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/gantt/machine_lanes.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QTabWidget>
#include <QTextBrowser>

namespace jitflow::test {

class LineTest : public QObject {
    Q_OBJECT

    static void openLine(WindowDriver& ui) {
        Project project = io::readProject(smallLine);
        project.scenario().openedUnscheduled = false;
        ui.document().open("line", project);
        ui.settle();
    }

private slots:
    void whatIfWeHadASecondPress() {
        WindowDriver ui("job,due,Laser,Press,Paint\nA,12,1,8,1\nB,12,1,8,1\nC,21,1,8,1\nD,21,1,8,1\n");
        ui.choose("algorithm", "Optimise");
        ui.click("run");
        QCOMPARE(ui.document().schedule().penalty(), 2);
        ui.fillIn("newScenario", {{"name", "Second press"}});
        ui.inNextDialog([](QWidget& dialog) {
            QTest::keyClick(dialog.findChild<QComboBox*>("machine"), Qt::Key_Down);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        ui.click("parallelMachine");
        QCOMPARE(ui.document().instance().machine(MachineIndex(2)).name, "Press 2");
        QVERIFY2(ui.headline().startsWith("4 of 4 on time"), qPrintable(ui.headline()));
        ui.click("tab3");
        QTRY_VERIFY(ui.find<QTextBrowser>("differences").toPlainText().contains("Press 2"));
        QCOMPARE(io::readProject(toProjectFile(ui.document().project())).scenario().schedule().penalty(), 0);
        ui.click("undo");
        ui.click("undo");
        QVERIFY(!ui.document().instance().isLine());
    }

    void anOperationIsDraggedToAnotherMachine() {
        WindowDriver ui;
        openLine(ui);
        const JobIndex a = ui.jobNamed("A");
        const JobIndex b = ui.jobNamed("B");
        const QPoint onSecondSaw = ui.chart().pointOf(b, MachineIndex(1));
        WindowDriver::drag(ui.chart(), ui.chart().pointOf(a, MachineIndex(0)), onSecondSaw);
        QCOMPARE(ui.document().history().count(), 0);
        WindowDriver::drag(ui.chart(), onSecondSaw, ui.chart().pointOf(a, MachineIndex(0)) + QPoint(20, 0));
        QCOMPARE(names(ui.document().instance(), ui.document().schedule().queue(MachineIndex(0))), "A B");
        ui.settle();
        WindowDriver::drag(ui.chart(), ui.chart().pointOf(b, MachineIndex(2)),
                           ui.chart().pointOf(a, MachineIndex(2)) - QPoint(20, 0));
        QCOMPARE(names(ui.document().instance(), ui.document().schedule().queue(MachineIndex(2))), "B A C");
        QCOMPARE(names(ui.document().instance(), ui.document().schedule().queue(MachineIndex(0))), "A B");
    }

    void aChangeoverMatrixIsPasted() {
        WindowDriver ui("job,due,Fill\nA,99,10\nB,99,10\n");
        QGuiApplication::clipboard()->setText("\tcola\twater\ncola\t\t30\nwater\t5\t\n");
        ui.inNextDialog([](QWidget& dialog) {
            WindowDriver::type(dialog, "wait", "2");
            dialog.findChild<QTabWidget*>("shopPages")->setCurrentIndex(2);
            QTest::keyClick(dialog.findChild<QTableView*>("changeovers"), Qt::Key_V, Qt::ControlModifier);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        ui.click("shop");
        ui.typeIntoCell("A", {ui::JobField::Family}, "cola");
        ui.typeIntoCell("B", {ui::JobField::Family}, "water");
        QCOMPARE(ui.document().schedule().makespan(), 10 + 30 + 10 + 2);
    }

    void aColumnOfTextBecomesTheFamiliesOfEveryExport() {
        const QByteArray orders = "job,Shade (RAL),due,Paint\nA,red,99,10\nB,blue,99,10\n";
        WindowDriver ui(orders);
        QGuiApplication::clipboard()->setText("\tred\tblue\nred\t\t30\nblue\t5\t\n");
        ui.inNextDialog([](QWidget& dialog) {
            dialog.findChild<QTabWidget*>("shopPages")->setCurrentIndex(2);
            dialog.findChild<QMenu*>("familyColumns")->actions().front()->trigger();
            QTest::keyClick(dialog.findChild<QTableView*>("changeovers"), Qt::Key_V, Qt::ControlModifier);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        const std::string first =
            ui.document().instance().jobName(ui.document().schedule().sequence().front());
        const Time makespan = first == "A" ? 50 : 25;
        ui.click("shop");
        QCOMPARE(ui.document().schedule().makespan(), makespan);
        ui.fillIn("update", {{"orders", ui.scratch.write("new.csv", orders + "C,green,99,10\n")}});
        const InstanceData& updated = ui.document().instance().data();
        QCOMPARE(updated.familyName(updated.family(ui.jobNamed("C"), StageIndex(0))), "green");
        ui.click("undo");
        ui.click("undo");
        QCOMPARE(ui.document().instance().data().notes.size(), 1);
        QVERIFY(ui.document().project().source.columns.empty());
    }

    void theTableTakesSkipsAndTimesByMachine() {
        WindowDriver ui;
        openLine(ui);
        ui.typeIntoCell("C", {ui::JobField::Stage, 0}, "Saw 2: 7; Saw 1: 9");
        ui.typeIntoCell("B", {ui::JobField::Stage, 0}, "-");
        QCOMPARE(ui::jobCellEntry(ui.document().schedule(), JobIndex(2), {ui::JobField::Stage, 0}),
                 "Saw 1: 9; Saw 2: 7");
        QVERIFY(ui.document().instance().skips(JobIndex(1), StageIndex(0)));
        ui.typeIntoCell("C", {ui::JobField::Stage, 0}, "Booth: 7");
        QVERIFY(ui.message().contains("There is no machine “Booth”"));

        const InstanceData copied = ui.document().instance().data();
        ui.table().selectAll();
        ui.click("copy");
        ui.typeIntoCell("C", {ui::JobField::Stage, 0}, "3");
        ui.table().selectAll();
        ui.click("paste");
        QVERIFY(ui.document().instance().data() == copied);
    }

    void theImportProposesToSkipEmptyTimes() {
        WindowDriver ui;
        ui.window.loader().openFile(ui.scratch.write("blank.csv", "job,due,Cut,Oven\nA,9,1,\nB,9,2,3\n"));
        QTRY_VERIFY(QApplication::activeModalWidget());
        QVERIFY(QApplication::activeModalWidget()->findChild<QComboBox*>("blanks")->isVisible());
        QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return);
        QTRY_VERIFY(ui.document().hasPlan());
        QVERIFY(ui.document().instance().skips(JobIndex(0), StageIndex(1)));
    }
};

JITFLOW_SUITE(LineTest);

} // namespace jitflow::test

#include "line_test.moc"
