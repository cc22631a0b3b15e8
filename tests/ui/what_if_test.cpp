#include "core/io/values/entry.h"
#include "core/io/wording/values.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/charts/bar_chart.h"
#include "ui/compare/chart_pair.h"
#include "ui/gantt/machine_lanes.h"

#include <QKeyCombination>
#include <QKeySequence>
#include <QLabel>
#include <QListWidget>
#include <QString>
#include <QStringList>
#include <QTextBrowser>
#include <QWidget>

#include <utility>
#include <vector>

namespace jitflow::test {

class WhatIfTest : public QObject {
    Q_OBJECT

    static QString differences(WindowDriver& ui) {
        return ui.find<QTextBrowser>("differences").toPlainText();
    }

private slots:
    void canWeTakeThisRushOrder() {
        WindowDriver ui;
        ui.startAfresh();
        const Measures before = ui.document().schedule().measures();
        QString verdict;
        ui.inNextDialog([&](QWidget& dialog) {
            for (const auto& [field, text] : {std::pair("time1", "1"),
                                              {"time2", "1:30"},
                                              {"time3", "45 min"},
                                              {"time4", "1"},
                                              {"wanted", "14 Jan 12:00"}})
                WindowDriver::type(dialog, field, text);
            QTRY_VERIFY(dialog.findChild<QListWidget*>()->count() > 0);
            verdict = dialog.findChild<QLabel*>("verdict")->text();
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        ui.click("promise");
        QVERIFY2(verdict.startsWith("Yes."), qPrintable(verdict));
        QCOMPARE(ui.selectedName(), "Rush order");
        const Schedule& plan = ui.document().schedule();
        QCOMPARE(plan.instance().totalTime(*ui.document().selection()), 255);
        QCOMPARE(io::endText(plan.instance(), plan.instance().job(ui.jobNamed("Rush order")).due),
                 "Thu 14 Jan 12:00");
        QCOMPARE(plan.status(ui.jobNamed("Rush order")), JobStatus::OnTime);
        QVERIFY(plan.measures().onTime > before.onTime);
    }

    void whatIfThePressIsDownOnTuesdayMorning() {
        WindowDriver ui;
        ui.startAfresh();
        const SchedulePtr base = ui.document().solution().schedule;
        ui.fillIn("newScenario", {{"name", "Press down"}});
        constexpr Time tuesday = minutesPerDay;
        const auto onPress = [&](Time time) {
            // The pixel before a shift's start lies in the night.
            return QPoint(qCeil(ui.chart().timeMap().x(time)), ui.pointOf(0, 1).y());
        };
        ui.click("drawStop");
        WindowDriver::drag(ui.chart(), onPress(tuesday), onPress(tuesday + 360));
        QCOMPARE(ui.document().instance().data().machines[1].calendar.stops,
                 (std::vector<Period>{{tuesday, tuesday + 360}}));
        QCOMPARE(ui.document().schedule().sequence(), base->sequence());
        const Weight unplanned = ui.document().schedule().penalty();
        ui.key(Qt::Key_F5);
        QVERIFY(ui.document().schedule().penalty() > base->penalty());
        QVERIFY(ui.document().schedule().penalty() < unplanned);

        ui.key(Qt::CTRL | Qt::Key_3);
        QTRY_VERIFY(differences(ui).contains("Stopped Tue 12 Jan 06:00 – 12:00"));
        auto& charts = ui.find<ui::ChartPair>();
        QCOMPARE(&charts.chart(0).scene().timetable(), base.get());
        QTest::keyClick(&charts.chart(1), Qt::Key_Plus);
        QVERIFY(!charts.chart(0).fitted());
        QCOMPARE(charts.chart(0).timeRange(), charts.chart(1).timeRange());
    }

    void whatDoesItCostToPutThisCustomerFirst() {
        WindowDriver ui;
        ui.startAfresh();
        const Weight before = ui.document().schedule().penalty();
        ui.fillIn("newScenario", {{"name", "Meridian first"}});
        ui.clickCell(ui.positionOf("24 Duct"), {ui::JobField::Name});
        const QModelIndex other = ui.table().model()->index(ui.positionOf("25 Chute"), 1);
        ui.table().scrollTo(other);
        QTest::mouseClick(ui.table().viewport(), Qt::LeftButton, Qt::ControlModifier,
                          ui.table().visualRect(other).center());
        for (const QKeySequence keys : {Qt::ALT | Qt::Key_Home, Qt::CTRL | Qt::Key_L,
                                        QKeyCombination(Qt::Key_F5), Qt::CTRL | Qt::Key_3})
            ui.key(keys);
        QCOMPARE(ui.positionOf("24 Duct") + ui.positionOf("25 Chute"), 1);
        QVERIFY(ui.document().solution().provenOptimal());
        const QList<ui::BarChart::Bar>& bars = ui.find<ui::BarChart>().bars();
        QCOMPARE(bars.size(), 2);
        QCOMPARE(bars[0].value, before);
        QCOMPARE(bars[1].value, ui.document().schedule().penalty());
        QVERIFY(bars[1].value > bars[0].value);
        QTRY_VERIFY(differences(ui).contains("24 Duct: frozen"));
    }

    void oneClickRunsSeveralAlgorithms() {
        WindowDriver ui(workedExampleCsv);
        ui.click("tab3");
        for (int round = 0; round < 2; ++round)
            ui.click("runAlgorithms");
        QStringList bars;
        for (const ui::BarChart::Bar& bar : ui.find<ui::BarChart>().bars())
            bars << bar.name + " " + bar.valueText;
        QCOMPARE(bars.size(), 7);
        QCOMPARE(bars.first(4), QStringList({"Base 8", "Optimise 3", "F1 10", "F2 8"}));
    }

    void mustsThatClashAreNamed() {
        WindowDriver ui("job,due,M\nA,5,4\nB,5,4\nC,20,1\n");
        ui.table().setFocus();
        for (const QKeySequence keys :
             {Qt::CTRL | Qt::Key_A, Qt::CTRL | Qt::Key_M, QKeyCombination(Qt::Key_F5)})
            ui.key(keys);
        QVERIFY2(ui.message().contains("A and B"), qPrintable(ui.message()));
    }
};

JITFLOW_SUITE(WhatIfTest);

} // namespace jitflow::test

#include "what_if_test.moc"
