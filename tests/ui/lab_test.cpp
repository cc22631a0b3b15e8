#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/lab/figures_page.h"
#include "ui/lab/lab_view.h"

#include <QTableWidget>

namespace jitflow::test {

class LabTest : public QObject {
    Q_OBJECT

    static void pressRun(WindowDriver& ui) {
        QTest::mouseClick(&ui.find<QPushButton>("runExperiment"), Qt::LeftButton);
    }

    static ui::LabSession& runSmallStudy(WindowDriver& ui) {
        ui.click("tab5");
        ui.find<QLineEdit>("jobCounts").setText("10, 6");
        ui.find<QSpinBox>("replications").setValue(3);
        pressRun(ui);
        ui::LabSession& session = ui.find<ui::LabView>().session();
        if (!QTest::qWaitFor([&] { return !session.task().running(); }, patience) || !session.summary())
            qFatal("the experiment did not finish: %s", qPrintable(ui.message()));
        return session;
    }

private slots:
    void fromAPresetToARunInThePlanView() {
        WindowDriver ui;
        ui::LabSession& session = runSmallStudy(ui);
        QCOMPARE(session.runs().size(), 2U * 2 * 3 * 3 * 2);
        QVERIFY(QFileInfo::exists(session.folder() + "/tables.md"));

        ui.choose("measure", "Penalty");
        ui.choose("measure", "Time");
        ui::CurveChart& chart = ui.find<ui::FiguresPage>().chart(2);
        QCOMPARE(chart.plot().title, "Figure 1c: m = 12, weighted");
        QCOMPARE(chart.plot().curves.size(), 3);
        QTest::mouseClick(&ui.find<QCheckBox>("published"), Qt::LeftButton, {}, {8, 10});
        QCOMPARE(chart.plot().curves.back().name, "Optimum (published)");

        QTest::qWait(50);
        QTest::mouseClick(chart.findChild<QGraphicsView*>()->viewport(), Qt::LeftButton, {},
                          chart.pointAt(0, 1));
        QCOMPARE(ui.find<QComboBox>("cell").currentText(), "Weighted, m = 12, n = 10");
        auto& runs = *ui.find<ui::LabView>().findChild<QTableWidget*>();
        QCOMPARE(runs.rowCount(), 9);
        QTest::keyClick(&runs, Qt::Key_Down);
        QTest::keyClick(&runs, Qt::Key_Return);
        ui.settle();
        QVERIFY(ui.chart().isVisible());
        QCOMPARE(ui.document().solution().algorithm, "f1");
        QCOMPARE(QString::number(ui.document().schedule().penalty()), runs.item(1, 5)->text());
    }

    void aSavedExperimentOpensAndExports() {
        QString folder;
        {
            WindowDriver first;
            folder = runSmallStudy(first).folder();
        }
        WindowDriver ui;
        ui.window.openPath(folder);
        QTRY_COMPARE(ui.find<QLineEdit>("jobCounts").text(), "6, 10");
        ui.find<QTabWidget>("labPages").setCurrentIndex(2);
        QVERIFY(qobject_cast<QTextBrowser*>(ui.find<QTabWidget>("labPages").currentWidget())
                    ->toPlainText()
                    .contains("Critical F"));
        ui.throughFileDialog("exportTables", ui.scratch.path("out.tex"));
        QVERIFY(ui.scratch.read("out.tex").contains("\\begin{tabular}"));
        ui.throughFileDialog("exportFigures", ui.scratch.path("out.svg"));
        QVERIFY(ui.scratch.read("out.svg").contains("Figure 1d"));
    }

    void curvesFillInLiveAndCancelKeepsTheRuns() {
        WindowDriver ui;
        ui.click("tab5");
        ui.choose("preset", "Small: Tables 1 and 2");
        ui::LabSession& session = ui.find<ui::LabView>().session();
        pressRun(ui);
        const ui::CurveChart& chart = ui.find<ui::FiguresPage>().chart(0);
        QTRY_VERIFY(!chart.plot().curves.isEmpty() && !chart.plot().curves.front().points.isEmpty());
        QVERIFY(session.task().running());
        pressRun(ui);
        QTRY_VERIFY(!session.task().running());
        QVERIFY(session.progress().done > 0 && session.progress().done < session.progress().total);
    }

    void aWrongSizeIsNamed() {
        WindowDriver ui;
        ui.click("tab5");
        ui.find<QLineEdit>("jobCounts").setText("10, many");
        pressRun(ui);
        QCOMPARE(ui.message(), "Jobs: “many” is not a whole number from 1.");
    }
};

JITFLOW_SUITE(LabTest);

} // namespace jitflow::test

#include "lab_test.moc"
