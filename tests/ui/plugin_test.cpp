#include "core/solvers/registry.h"
#include "tests/support/plugins.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/lab/lab_view.h"
#include "ui/plugins/output_panel.h"
#include "ui/plugins/plugins.h"
#include "ui/trace/step_pane.h"
#include "ui/trace/steps_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTableWidget>
#include <QTest>

namespace jitflow::test {

class PluginTest : public QObject {
    Q_OBJECT

    static void addInDialog(WindowDriver& ui, const QString& command) {
        ui.inNextDialog([&](QWidget& dialog) {
            dialog.findChild<QPushButton*>("addCommand")->click();
            auto* table = dialog.findChild<QTableWidget*>();
            QTest::keyClicks(table->findChild<QLineEdit*>(), command);
            QTest::keyClick(table->findChild<QLineEdit*>(), Qt::Key_Tab);
            QTest::qWait(0);
            qobject_cast<QDialog*>(&dialog)->accept();
        });
        ui.click("myHeuristics");
    }

    static bool shows(ui::StepsView& view, const std::string& name) {
        const Lockstep* steps = view.player().lockstep();
        return steps && steps->replays().front().solution().algorithm == name;
    }

private slots:
    void cleanup() { ui::Plugins::instance().save({}); }

    void fromAddingItToSteppingThroughIt() {
        WindowDriver ui(workedExampleCsv);
        addInDialog(ui, commandWithChild(ui.scratch, goodPlugin));
        QCOMPARE(QSettings().value("plugins/1/name"), "mine");
        auto& view = ui.find<ui::StepsView>();
        QTRY_VERIFY(view.isVisible() && shows(view, "mine"));
        ui.click("stepForward");
        QCOMPARE(view.pane(0).sentence(), "B comes next, and ends at 19. <b>Why not.");
        QTRY_COMPARE(ui.find<ui::OutputPanel>().findChild<QPlainTextEdit*>()->toPlainText(),
                     "mine:\nworking\n");

        ui.click("stepForward");
        commandWithChild(ui.scratch, "exit 1");
        QTRY_VERIFY(view.player().obstacle().contains("exit status 1"));
        commandWithChild(ui.scratch, QByteArray(goodPlugin).replace("B A;", "A B;"));
        QTRY_VERIFY(shows(view, "mine"));
        QVERIFY2(view.pane(0).sentence().startsWith("B comes next, and ends at 19."),
                 qPrintable(view.pane(0).sentence()));
        QCOMPARE(view.player().lockstep()->moment(), 2);

        ui.choose("algorithm", "mine");
        ui.click("run");
        QCOMPARE(names(ui.document().instance(), ui.document().schedule().sequence()), "A B C E F D");
        ui.click("runAlgorithms");
        QVERIFY(ui.document().project().find("mine"));
        QVERIFY(ui.window.findChild<QCheckBox*>("mine"));
    }

    void aFailureLeavesThePlan_data() { addFailingPlugins(); }
    void aFailureLeavesThePlan() {
        QFETCH(QByteArray, script);
        QFETCH(QString, cause);
        WindowDriver ui(workedExampleCsv);
        const SchedulePtr before = ui.document().solution().schedule;
        ui::Plugins::instance().save({{"mine", commandWithChild(ui.scratch, script)}});
        ui.document().setSettings({"mine", {.timeLimit = cause == u"still running" ? 0.1 : 60}});
        ui.click("run");
        QVERIFY2(ui.message().startsWith("The heuristic mine failed.") && ui.message().contains(cause),
                 qPrintable(ui.message()));
        QVERIFY(ui.document().solution().schedule == before);
        QTRY_VERIFY(childHasEnded(ui.scratch));
    }

    void stopEndsItAtOnce() {
        WindowDriver ui(workedExampleCsv);
        ui::Plugins::instance().save({{"mine", commandWithChild(ui.scratch, "sleep 1000")}});
        ui.document().setSettings({"mine", {.timeLimit = 1000}});
        ui.press("run");
        QTRY_VERIFY(QFile::exists(ui.scratch.path("child")) && !ui.scratch.read("child").isEmpty());
        ui.click("stop");
        QTRY_VERIFY(childHasEnded(ui.scratch));
        QCOMPARE(ui.document().solution().algorithm, "f2");
    }

    void aNewHeuristicWorksAndItsWorstInstanceOpensInSteps() {
        WindowDriver ui(workedExampleCsv);
        ui.throughFileDialog("newHeuristic", ui.scratch.path("it's mine.py"));
        auto& view = ui.find<ui::StepsView>();
        QTRY_VERIFY(shows(view, "it-s-mine"));
        QCOMPARE(view.player().lockstep()->roundCount(), 6);

        QDir().mkpath(ui.scratch.path("set"));
        ui.scratch.write("set/easy.csv", "job,due,M\nA,5,1\n");
        ui.scratch.write("set/hard.csv", "job,due,weight,M\nA,2,1,2\nB,3,9,2\nC,9,1,1\n");
        ui.click("tab5");
        ui.choose("instanceSource", "Files in a folder");
        ui.choose("objectives", "Weighted");
        ui.find<QLineEdit>("instanceFolder").setText(ui.scratch.path("set"));
        ui.find<QLineEdit>("folder").setText(ui.scratch.path("study"));
        ui.find<QCheckBox>("it-s-mine").click();
        ui.find<QPushButton>("runExperiment").click();
        ui::LabSession& session = ui.find<ui::LabView>().session();
        QTRY_VERIFY(!session.task().running());
        QCOMPARE(session.runs().size(), 8);
        ui.choose("measure", "Performance profile");
        ui.find<QTabWidget>("labPages").setCurrentIndex(4);
        QCOMPARE(ui.find<QComboBox>("cell").currentText(), "Weighted, where it-s-mine did worst");
        ui.click("openRunSteps");
        QTRY_VERIFY(view.isVisible() && shows(view, "it-s-mine") &&
                    view.player().lockstep()->replays().front().instance().jobCount() == 3);
        QCOMPARE(ui.document().title(), "hard.csv");
    }

    void anExperimentsPluginIsNeverRunByOpeningIt() {
        WindowDriver ui;
        QDir().mkpath(ui.scratch.path("study"));
        ui.scratch.write(
            "study/settings.json",
            R"({"format": "jitflow-experiment", "version": 2, "jobs": [5], "machines": [2], "replications": 1, "algorithms": ["theirs"],
                         "objectives": ["count"], "hold": "release", "time_limit": 1, "seed": "1", "plugins": {"theirs": "touch ran"}})");
        ui.window.openPath(ui.scratch.path("study"));
        ui::LabSession& session = ui.find<ui::LabView>().session();
        QTRY_VERIFY(session.summary());
        ui.find<QPushButton>("runExperiment").click();
        QTRY_VERIFY(ui.message().contains("“theirs” is not known"));
        QVERIFY(!findSolver("theirs") && !QFile::exists("ran"));
    }
};

JITFLOW_SUITE(PluginTest);

} // namespace jitflow::test

#include "plugin_test.moc"
