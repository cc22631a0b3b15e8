#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/gantt/gantt_navigator.h"
#include "ui/plan/job_finder.h"
#include "ui/plan/plan_view.h"

namespace jitflow::test {

class GanttTest : public QObject {
    Q_OBJECT

private slots:
    void theWheelZoomsAroundThePointer() {
        WindowDriver ui(workedExampleCsv);
        const QPoint point = ui.pointOf(2, 0);
        const double time = ui.chart().timeMap().timeAt(point.x());
        const double span = ui.chart().timeRange().size();
        QWheelEvent wheel(point, point, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&ui.chart(), &wheel);
        QVERIFY(ui.chart().timeRange().size() < 0.7 * span);
        QCOMPARE(ui.chart().timeMap().timeAt(point.x()), time);
        ui.click("fit");
        QCOMPARE(ui.chart().timeRange().size(), span);
    }

    void draggingPansWithoutSelecting() {
        WindowDriver ui(workedExampleCsv);
        ui.chart().zoom(3);
        const QPoint from(ui.chart().width() / 2, ui.chart().height() - 12);
        const double time = ui.chart().timeMap().timeAt(from.x());
        WindowDriver::drag(ui.chart(), from, from + QPoint(80, 0));
        QCOMPARE(ui.chart().timeMap().timeAt(from.x() + 80), time);
        QVERIFY(!ui.document().selection());
    }

    void keysWalkTheSequence() {
        WindowDriver ui(workedExampleCsv);
        QTest::keyClick(&ui.chart(), Qt::Key_End);
        QTest::keyClick(&ui.chart(), Qt::Key_Up);
        QCOMPARE(ui.selectedName(), "C");
        QTest::keyClick(&ui.chart(), Qt::Key_Escape);
        QVERIFY(!ui.table().selectionModel()->hasSelection());
    }

    void findingAJobInALargePlanBringsItCloseEnoughToRead() {
        WindowDriver ui(toCsv(*generateInstance({3000, 4})));
        auto& finder = *ui.find<ui::PlanView>().findChild<ui::JobFinder*>();
        QTest::keyClicks(&finder, "j25\r");
        QCOMPARE(ui.selectedName(), "J25");
        const JobIndex job(24);
        const auto times = ui.document().instance().times(job);
        const MachineIndex longest(std::max_element(times.begin(), times.end()) - times.begin());
        QCOMPARE(ui.chart().hitAt(ui.chart().pointOf(job, longest)).value().job, job);
        QTest::keyClick(&finder, Qt::Key_Return);
        QCOMPARE(ui.selectedName(), "J250");
    }

    void oneTardyJobAmongThousandsIsPainted() {
        QByteArray table = "due,M\n" + QByteArray("99999,1\n").repeated(10'000);
        table += "0,1\n" + QByteArray("99999,1\n").repeated(10'000);
        const InstancePtr instance = fromCsv(table);
        ui::GanttChart chart;
        chart.resize(800, 400);
        chart.showTimetable(
            std::make_shared<Timetable>(instance, inputSequence(*instance), HoldRule::Release));
        const QImage image = chart.toPixmap().toImage();
        chart.replot();
        const QPoint tardy = chart.pointOf(JobIndex(10'000), MachineIndex(0));
        int reddish = 0;
        for (int x = tardy.x() - 100; x < tardy.x() + 100; ++x)
            reddish += image.pixelColor(x, tardy.y()).red() > image.pixelColor(x, tardy.y()).blue() ? 1 : 0;
        QVERIFY2(reddish >= 1 && reddish <= 5, QByteArray::number(reddish));
    }

    void aLongLineGetsRoomToNameItsMachines() {
        QByteArray table = "due";
        for (int machine = 1; machine <= 20; ++machine)
            table += ",M" + QByteArray::number(machine);
        const InstancePtr instance = fromCsv(table + "\n99" + QByteArray(",1").repeated(20));
        ui::GanttChart chart;
        const int line = chart.fontMetrics().height();
        chart.setViewport({0, 0, 800, 27 * line});
        chart.showTimetable(
            std::make_shared<Timetable>(instance, inputSequence(*instance), HoldRule::Release));
        chart.replot();
        const int pitch = chart.pointOf(JobIndex(0), MachineIndex(19)).y() -
                          chart.pointOf(JobIndex(0), MachineIndex(9)).y();
        QVERIFY2(pitch >= 7.5 * line, QByteArray::number(pitch));
    }

    void toolTipsGiveTheFactsAsText() {
        const InstancePtr instance = fromCsv("job,earliest,due,Cut\n<b>x</b>,1,2,5\n");
        QTextDocument tip;
        tip.setHtml(ui::ganttToolTip(Timetable(instance, jobsNumbered({0}), HoldRule::Release),
                                     {JobIndex(0), MachineIndex(0)}));
        for (const char* fact : {"<b>x</b>", "tardy by 3", "Cut", "0 – 5", "1 – 2"})
            QVERIFY2(tip.toPlainText().contains(fact), fact);
    }
};

JITFLOW_SUITE(GanttTest);

} // namespace jitflow::test

#include "gantt_test.moc"
