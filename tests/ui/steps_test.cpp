#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/trace/step_pane.h"
#include "ui/trace/steps_view.h"

#include <QDialog>

namespace jitflow::test {

class StepsTest : public QObject {
    Q_OBJECT

    static ui::StepsView& openSteps(WindowDriver& ui) {
        ui.click("tab4");
        auto& view = ui.find<ui::StepsView>();
        if (!QTest::qWaitFor([&] { return view.player().lockstep() != nullptr; }, patience))
            qFatal("no steps were recorded");
        return view;
    }

    static void key(WindowDriver& ui, Qt::Key key) { QTest::keyClick(ui.window.windowHandle(), key); }

    static QString plainText(const ui::StepsView& view, const QString& label) {
        return QTextDocumentFragment::fromHtml(view.pane(0).findChild<QLabel*>(label)->text()).toPlainText();
    }

private slots:
    void keysStepThroughTheWorkedExample() {
        WindowDriver ui(workedExampleCsv);
        ui::StepsView& view = openSteps(ui);
        const ui::GanttScene& scene = view.pane(0).chart().scene();
        QCOMPARE(scene.timetable().size(), 0);
        key(ui, Qt::Key_Right);
        QCOMPARE(view.pane(0).sentence(), "A ends at 16, inside its window 16 – 24, so it is accepted.");
        key(ui, Qt::Key_R);
        QCOMPARE(scene.marks.ghost, 3);
        key(ui, Qt::Key_S);
        QVERIFY(view.pane(0).sentence().endsWith("so B is dropped."));
        QCOMPARE(names(scene.instance(), scene.timetable().sequence()), "A C E");

        key(ui, Qt::Key_Left);
        QCOMPARE(scene.marks.ghost, 4);
        QCOMPARE(scene.marks.candidate, 1);
        QCOMPARE(scene.marks.endWithout, 24);
        QCOMPARE(plainText(view, "sets").simplified(),
                 "Q, 1 waiting: F T, 3 accepted: A, B, C L, 1 rejected: D");
        QVERIFY(plainText(view, "pseudocode")
                    .simplified()
                    .contains("▸ Else try each r in T that has less weight"));

        key(ui, Qt::Key_J);
        QTest::keyClicks(QApplication::focusWidget(), "c\r");
        QVERIFY(view.pane(0).sentence().startsWith("C ends at 28"));
        ui.find<QSlider>().setValue(4);
        QVERIFY(view.pane(0).sentence().startsWith("D would end at 35"));
    }

    void sideBySideToTheFirstDifferenceAndTheOptimum() {
        WindowDriver ui(workedExampleCsv);
        ui::StepsView& view = openSteps(ui);
        key(ui, Qt::Key_3);
        QTRY_VERIFY(view.pane(1).isVisible());
        ui.click("firstDifference");
        QVERIFY(view.pane(0).sentence().endsWith("B is dropped."));
        QVERIFY(view.pane(1).sentence().endsWith("C is dropped."));
        key(ui, Qt::Key_End);
        QTRY_COMPARE(view.pane(1).sentence(),
                     "F2 ends with penalty 8. The optimum is 3. Of the rejected jobs, it keeps C on time.");
    }

    void anyTwoGoSideBySideToTheirCostlyDecisions() {
        WindowDriver ui(workedExampleCsv);
        ui::StepsView& view = openSteps(ui);
        ui.choose("heuristics", "Moore–Hodgson");
        ui.choose("beside", "Johnson");
        QTRY_VERIFY(view.player().lockstep() && view.pane(1).isVisible());
        const auto verdict = [&](int pane) { return view.pane(pane).findChild<QLabel*>("verdict")->text(); };
        QStringList said;
        for (int press = 0; press < 2; ++press) {
            key(ui, Qt::Key_C);
            QTRY_VERIFY(!(verdict(0) + verdict(1)).isEmpty());
            said << verdict(0) << verdict(1);
            QTRY_COMPARE(view.pane(0).chart().y(), view.pane(1).chart().y());
        }
        QVERIFY2(said.filter("first costly decision of Johnson").size() == 1 &&
                     !said.filter("Moore–Hodgson").isEmpty(),
                 qPrintable(said.join(u'\n')));
    }

    void aQuizAsksBeforeEachDecision() {
        WindowDriver ui(workedExampleCsv);
        ui::StepsView& view = openSteps(ui);
        key(ui, Qt::Key_Q);
        QStringList said;
        for (int press = 0; press < 3; ++press) {
            key(ui, Qt::Key_Right);
            said << view.pane(0).sentence().left(9);
        }
        QCOMPARE(said, (QStringList{"A is next", "A ends at", "B is next"}));
        QCOMPARE(view.pane(0).chart().scene().timetable().size(), 1);
    }

    void playingPausesWhereTheJobIsDropped() {
        WindowDriver ui(workedExampleCsv);
        ui::StepsView& view = openSteps(ui);
        ui.choose("speed", "500/s");
        key(ui, Qt::Key_J);
        QTest::keyClicks(QApplication::focusWidget(), "b\r");
        key(ui, Qt::Key_Space);
        QTRY_VERIFY(!view.player().playing());
        QVERIFY(view.pane(0).sentence().endsWith("so B is dropped."));
    }

    void aCounterexampleOpensWithBothHeuristics() {
        WindowDriver ui(workedExampleCsv);
        ui::StepsView& view = openSteps(ui);
        ui.choose("heuristics", "F2");
        ui.choose("beside", "F1");
        ui.inNextDialog([](QWidget& dialog) { qobject_cast<QDialog*>(&dialog)->accept(); });
        ui.click("counterexample");
        QTRY_VERIFY(view.player().lockstep() &&
                    view.player().lockstep()->replays().front().instance().jobCount() <= 3);
        const std::vector<Replay>& replays = view.player().lockstep()->replays();
        QVERIFY(replays.at(0).solution().schedule->penalty() > replays.at(1).solution().schedule->penalty());
        QVERIFY(ui.message().contains("F2 has penalty"));
        QVERIFY(ui.document().project().find("F2"));
    }

    void playingRunsToTheEnd() {
        WindowDriver ui(workedExampleCsv);
        ui::StepsView& view = openSteps(ui);
        ui.choose("speed", "25/s");
        key(ui, Qt::Key_Space);
        QVERIFY(view.player().playing());
        QTRY_VERIFY(view.player().lockstep()->finished());
        QVERIFY(!view.player().playing());
    }

    void theObjectiveIsFollowed() {
        WindowDriver ui(workedExampleCsv);
        ui::StepsView& view = openSteps(ui);
        ui.choose("objective", "Count");
        QTRY_VERIFY(view.player().lockstep() &&
                    plainText(view, "pseudocode").contains("takes longer on the first machine"));
    }

    void presentingUsesLargeTypeUntilEscape() {
        WindowDriver ui(workedExampleCsv);
        ui::StepsView& view = openSteps(ui);
        const double normal = view.pane(0).chart().font().pointSizeF();
        key(ui, Qt::Key_F11);
        QVERIFY(ui.window.isFullScreen() && !ui.window.menuBar()->isVisible());
        QVERIFY(view.pane(0).chart().font().pointSizeF() > 1.2 * normal);
        key(ui, Qt::Key_Escape);
        QVERIFY(!ui.window.isFullScreen());
        QCOMPARE(view.pane(0).chart().font().pointSizeF(), normal);
    }

    void theHandoutHoldsEveryDecision() {
        WindowDriver ui(workedExampleCsv);
        openSteps(ui);
        ui.throughFileDialog("handout", ui.scratch.path("steps.pdf"));
        const QString text = runProgram("pdftotext", {ui.scratch.path("steps.pdf"), "-"}).output.simplified();
        for (const char* part : {"Queue the jobs in Q", "so D is rejected", "so B is dropped", "F ends at 30",
                                 "F1 ends with penalty 10"})
            QVERIFY2(text.contains(part), part);
    }

    void threeThousandJobs() {
        WindowDriver ui(toCsv(*generateInstance({3000, 12, {0.2, 0.4}})));
        ui::StepsView& view = openSteps(ui);
        QVERIFY(view.player().lockstep()->lastMoment() > 100'000);
        key(ui, Qt::Key_End);
        key(ui, Qt::Key_Left);
        const ui::GanttChart& chart = view.pane(0).chart();
        QVERIFY(!chart.fitted() &&
                chart.timeRange().contains(static_cast<double>(chart.scene().timetable().makespan())));
        key(ui, Qt::Key_Home);
        QCOMPARE(view.player().lockstep()->replays().front().waiting().size(), 3000U);
    }
};

JITFLOW_SUITE(StepsTest);

} // namespace jitflow::test

#include "steps_test.moc"
