#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/import/import_dialog.h"

#include <QAbstractItemModel>
#include <QAbstractItemModelTester>
#include <QByteArray>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QSettings>
#include <QString>
#include <QTableView>

namespace jitflow::test {

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void aCleanFileOpensWithoutTheDialogButShowsItsColumns() {
        WindowDriver ui("Order,Customer,Due,Cut\nA,Vega,9,2\n");
        QVERIFY(!ui.window.findChild<ui::ImportDialog*>());
        QCOMPARE(ui.message(), "Job: Order · Machines: Cut · Text: Customer");
    }

    void problemCellsAreMarkedAndChoicesRemembered() {
        WindowDriver ui("job,Wanted,Cut,Boxes\nA,03/04/2027,2,7\nB,05/04/2027,3,8\n");
        auto& dialog = ui.find<ui::ImportDialog>();
        const QAbstractItemModel& preview = *dialog.findChild<QTableView*>()->model();
        const QAbstractItemModelTester tester(dialog.findChild<QTableView*>()->model());
        const auto choose = [&](const QString& box, const QString& item) {
            ui.choose(box, item);
            QTRY_VERIFY(!dialog.reading());
        };
        choose("role2", "Due");
        choose("role4", "Text");
        choose("unit", "Hours");
        for (const int row : {2, 3})
            QVERIFY(preview.index(row, 1).data(Qt::ToolTipRole).toString().contains("the day or the month"));
        QTest::keyClick(&dialog, Qt::Key_Return);
        QVERIFY(!ui.document().hasPlan());
        choose("dateOrder", "Day first");
        WindowDriver::type(dialog, "start", "2027-04-01 08:00");
        QTest::keyClick(&dialog, Qt::Key_Return);
        QTRY_VERIFY(ui.document().hasPlan());
        QCOMPARE(ui.document().instance().job(JobIndex(0)).due, 3 * minutesPerDay - 8 * 60);

        ui.window.loader().openFile(ui.scratch.write("next.csv", "job,Wanted,Cut,Boxes\nC,06/04/2027,1,9\n"),
                                    {.start = "2027-04-06"});
        QTRY_COMPARE(ui.document().title(), "next");
        QCOMPARE(
            toCsv(ui.document().instance()),
            "job,earliest,due,weight,release,Cut (h),Boxes [text]\nC,,2027-04-06,1,2027-04-06 00:00,1,9\n");
    }

    void aColumnInDoubtAndAnOddPlanAreAskedAbout() {
        WindowDriver ui("Job,Due,M1,M2,Zorb\nA,2,90,5,3\nB,3,45,5,4\nC,1,120,5,1\n");
        auto& dialog = ui.find<ui::ImportDialog>();
        QCOMPARE(ui.find<QComboBox>("role5").currentIndex(), -1);
        QVERIFY(!dialog.attempt().found.instance);
        ui.choose("role5", "Text");
        QTRY_VERIFY(ui.find<QCheckBox>("asRead").isVisible());
        QVERIFY(!dialog.attempt().found.instance);
        ui.choose("unit", "Minutes");
        ui.choose("dueUnit", "Days");
        dialog.accept();
        QTRY_VERIFY(ui.document().hasPlan());
        QCOMPARE(ui.document().instance().machineCount(), 2);
        QCOMPARE(ui.document().instance().job(JobIndex(2)).due, minutesPerDay);
    }

    void workingHoursAreAskedForAndRemembered() {
        const QByteArray table = "Plan start:,2027-01-15 12:00\njob,due,Cut (h)\nA,2027-01-16,7\n";
        WindowDriver ui;
        ui.window.loader().openFile(ui.scratch.write("plan.csv", table));
        const auto answer = [&](const QString& offered, const QString& hours) {
            QTRY_VERIFY(ui.window.findChild<ui::ImportDialog*>());
            QCOMPARE(ui.find<QComboBox>("shifts").currentText(), offered);
            ui.find<QComboBox>("shifts").setCurrentText(hours);
            ui.find<ui::ImportDialog>().accept();
            QTRY_VERIFY(!ui.window.findChild<ui::ImportDialog*>());
            ui.settle();
        };
        answer({}, "Mon-Fri 08:00-16:00");
        QVERIFY(ui.headline().startsWith("0 of 1 on time"));
        QVERIFY(ui.find<QLabel>("hoursCaveat").isHidden());

        ui.window.loader().openFile(ui.scratch.write("same.csv", table));
        QTRY_COMPARE(ui.document().title(), "same");
        QVERIFY(ui.document().instance().hasCalendars());

        ui.window.loader().openFile(ui.scratch.write("other.csv", QByteArray(table).replace("Cut", "Weld")));
        answer("Mon-Fri 08:00-16:00", "24/7");
        QVERIFY(ui.headline().startsWith("1 of 1 on time"));
        QVERIFY(ui.find<QLabel>("hoursCaveat").isVisible());
    }

    void anInstanceIsChosenAndGivenDueDates() {
        WindowDriver ui("instance a\n1 1\n0 5\ninstance b\n1 1\n0 6\n");
        auto& dialog = ui.find<ui::ImportDialog>();
        ui.choose("part", "b");
        ui.choose("dueDates", "Generated windows");
        QTest::keyClick(&dialog, Qt::Key_Return);
        QTRY_VERIFY(ui.document().hasPlan());
        QCOMPARE(ui.document().instance().totalTime(JobIndex(0)), 6);
    }

    void aLargeFileShowsProgressAndCanBeCancelled() {
        WindowDriver ui(workedExampleCsv);
        int reports = 0;
        connect(&ui.window.loader(), &ui::PlanLoader::progressed, &ui.window, [&] {
            if (++reports == 3)
                ui.press("stop");
        });
        ui.window.loader().openFile(
            ui.scratch.write("large.csv", "due,A,B\n" + QByteArray("9,1,2\n").repeated(1'000'000)));
        ui.settle();
        QVERIFY(reports >= 3);
        QCOMPARE(ui.document().instance().jobCount(), 6);
    }

    void theClipboardGoesInAndOut() {
        WindowDriver ui;
        QGuiApplication::clipboard()->setText("Job\tDue\tCut\nA\t9\t2,5\n");
        ui.click("importClipboard");
        QCOMPARE(toCsv(ui.document().instance()), "job,earliest,due,weight,Cut\nA,0,9,1,2.5\n");
        ui.click("copyChart");
        QVERIFY(QGuiApplication::clipboard()->image().width() >= 1400);
    }
};

JITFLOW_SUITE(ImportTest);

} // namespace jitflow::test

#include "import_test.moc"
