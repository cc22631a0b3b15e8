#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/jobs/job_panel.h"
#include "ui/jobs/job_table.h"
#include "ui/plan/progress_plot.h"
#include "ui/shell/generate_dialog.h"
#include "ui/shell/recent_files.h"

#include <QAbstractItemModelTester>
#include <QMimeData>
#include <QXmlStreamReader>

namespace jitflow::test {

class WorkbenchTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void firstStartShowsASolvedExample() {
        WindowDriver ui;
        ui.startAfresh();
        QVERIFY(ui.document().instance().dating());
        QCOMPARE(ui.document().solution().algorithm, defaultSolver().name);
    }

    void everyExampleOpensWithoutRemarks() {
        WindowDriver ui;
        ui.choose("algorithm", "F2");
        for (const ui::Example& example : ui::examples()) {
            ui.window.loader().openExample(example);
            ui.settle();
            QCOMPARE(ui.document().title(), example.title);
            QCOMPARE(ui.message(), "");
        }
    }

    void openRunSelectExport() {
        WindowDriver ui;
        const QAbstractItemModelTester tester(ui.table().model());
        const QString path = ui.scratch.write("shop.csv", workedExampleCsv);
        ui.throughFileDialog("open", path);
        QCOMPARE(ui::RecentFilesMenu::paths(), QStringList(path));

        ui.choose("algorithm", "F1");
        ui.click("run");
        QCOMPARE(ui.headline(), "4 of 6 on time · 0 early · 2 tardy · penalty 10");
        ui.choose("algorithm", "F2");
        ui.click("run");
        QCOMPARE(ui.headline(), "4 of 6 on time · 0 early · 2 tardy · penalty 8");

        // F2's sequence is A B E F C D.
        QTest::mouseClick(&ui.chart(), Qt::LeftButton, {}, ui.pointOf(4, 1));
        QCOMPARE(ui.selectedName(), "C");
        QCOMPARE(ui.table().currentIndex().row(), 4);
        QVERIFY(ui.find<ui::JobPanel>().toPlainText().contains("tardy by"));

        ui.throughFileDialog("exportChart", ui.scratch.path("chart"));
        QVERIFY(QImage(ui.scratch.path("chart.png")).width() >= 1400);
        ui.throughFileDialog("exportJobTable", ui.scratch.path("jobs.csv"));
        QTRY_COMPARE(ui.scratch.read("jobs.csv"), workedExampleCsv);
    }

    void theMainButtonProvesTheOptimum() {
        WindowDriver ui(workedExampleCsv);
        ui.choose("algorithm", "Optimise");
        ui.click("run");
        QCOMPARE(ui.headline(), "5 of 6 on time · 0 early · 1 tardy · penalty 3 · proven optimal");
    }

    void thePlanImprovesLiveAndStopKeepsIt() {
        WindowDriver ui(toCsv(*generateInstance({400, 12, {0.2, 0.4}})));
        const Weight greedy = ui.document().schedule().penalty();
        ui.choose("algorithm", "Optimise");
        ui.find<QDoubleSpinBox>("timeLimit").setValue(1000);
        ui.press("run");
        QTRY_VERIFY(ui.find<ui::ProgressPlot>().isVisible() &&
                    3 * ui.document().schedule().penalty() < 2 * greedy);
        QCOMPARE(&ui.chart().scene().timetable(), &ui.document().schedule());
        const Weight shown = ui.document().schedule().penalty();
        ui.click("stop");
        QVERIFY(ui.document().solution().stopped);
        QVERIFY(ui.document().schedule().penalty() <= shown);
        QVERIFY(ui.headline().endsWith("to gain"));
    }

    void theSelectionSurvivesSortingAndRunning() {
        WindowDriver ui(workedExampleCsv);
        const QAbstractItemModelTester tester(ui.table().model());
        ui.table().sortByColumn(ui.find<ui::JobTable>().jobs().numberOf({ui::JobField::Cost}),
                                Qt::DescendingOrder);
        ui.clickCell(0, {ui::JobField::Name});
        QCOMPARE(ui.selectedName(), "E");
        QCOMPARE(ui.chart().scene().selected, ui.document().selection());

        ui.table().sortByColumn(0, Qt::AscendingOrder);
        ui.choose("algorithm", "SPT");
        ui.click("run");
        QCOMPARE(ui.selectedName(), "E");
        QCOMPARE(ui.table().currentIndex().row(), 1);
    }

    void aLateJobIsExplainedAndItsRemedyApplied() {
        WindowDriver ui(workedExampleCsv);
        ui.clickCell(4, {ui::JobField::Name});
        auto& panel = ui.find<ui::JobPanel>();
        QTRY_VERIFY(panel.toPlainText().contains("What would fix it"));
        QVERIFY(!ui.chart().scene().marks.chain.empty());
        panel.setFocus();
        QTest::keyClick(&panel, Qt::Key_Tab);
        QTest::keyClick(&panel, Qt::Key_Return);
        QCOMPARE(ui.document().schedule().penalty(), 3);
        QTRY_VERIFY(panel.toPlainText().contains("Room to slip"));
        QVERIFY(ui.chart().scene().marks.chain.empty());
    }

    void namesSortInCountingOrder() {
        WindowDriver ui("job,due,M\nJ10,9,1\nj9,9,1\nJ100,9,1\n");
        const Sequence sorted =
            ui::jobsSortedBy(ui.document().schedule(), {ui::JobField::Name}, Qt::AscendingOrder, nullptr);
        QCOMPARE(names(ui.document().instance(), sorted), "j9 J10 J100");
    }

    void noHoldingIsOneClickEachWay() {
        WindowDriver ui(workedExampleCsv);
        const QString held = ui.headline();
        ui.click("noHolding");
        // A, B, E and F end at 13, 16, 18 and 21, each before its window.
        QCOMPARE(ui.document().schedule().measures().early, 4);
        ui.click("noHolding");
        QCOMPARE(ui.headline(), held);
    }

    void aRemedyAppliedWithoutHoldingSurvivesHoldingAgain() {
        WindowDriver ui(workedExampleCsv);
        ui.click("noHolding");
        const InstancePtr instance = ui.document().schedule().instancePtr();
        const Sequence sequence = sequenceOf(*instance, "A C B E F D");
        emit ui.find<ui::JobPanel>().proposalChosen(
            evaluate(instance, sequence, HoldRule::None, Objective::Weighted).schedule);
        ui.click("noHolding");
        QCOMPARE(ui.document().schedule().sequence(), sequence);
        QCOMPARE(ui.document().schedule().penalty(), 3);
    }

    void badInputLeavesThePlanAsItWas() {
        WindowDriver ui(workedExampleCsv);
        const SchedulePtr before = ui.document().solution().schedule;
        ui.throughFileDialog("open", ui.scratch.write("bad.jitflow", "{\"format\": "));
        QVERIFY(ui.message().contains("bad.jitflow: The file is damaged"));
        QCOMPARE(ui.document().solution().schedule, before);
    }

    void aDroppedFileOpens() {
        WindowDriver ui;
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(ui.scratch.write("dropped.csv", workedExampleCsv))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QApplication::sendEvent(ui.window.windowHandle(), &enter);
        QApplication::sendEvent(ui.window.windowHandle(), &drop);
        ui.settle();
        QCOMPARE(ui.document().title(), "dropped");
    }

    void generateThroughTheDialog() {
        WindowDriver ui(workedExampleCsv);
        ui.click("generate");
        auto& dialog = ui.find<ui::GenerateDialog>();
        dialog.findChild<QSpinBox*>("jobs")->setValue(25);
        QTest::keyClick(&dialog, Qt::Key_Return);
        ui.settle();
        QCOMPARE(toCsv(ui.document().instance()), toCsv(*generateInstance({25, 5})));
    }

    void aSlowerEarlierLoadIsDropped() {
        WindowDriver ui(workedExampleCsv);
        ui.window.loader().generate({200'000, 5});
        ui.window.loader().generate({3, 2});
        ui.settle();
        QTest::qWait(500);
        QCOMPARE(ui.document().instance().jobCount(), 3);
    }

    void markupInNamesStaysText() {
        WindowDriver ui("job,due,<i>M</i>\n<b>x</b>&,9,8\n");
        ui.document().select(JobIndex(0));
        QVERIFY(ui.find<ui::JobPanel>().toPlainText().contains("<b>x</b>&"));
        ui.throughFileDialog("exportChart", ui.scratch.path("chart.svg"));
        QString text;
        QXmlStreamReader svg(ui.scratch.read("chart.svg"));
        while (!svg.atEnd())
            text += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : QString();
        QVERIFY(!svg.hasError());
        QVERIFY(text.contains("<b>x</b>&"));
    }
};

JITFLOW_SUITE(WorkbenchTest);

} // namespace jitflow::test

#include "workbench_test.moc"
