#include "core/io/project/project_file.h"
#include "tests/support/real_shops.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"

#include <QByteArray>
#include <QDir>
#include <QScopeGuard>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

namespace jitflow::test {

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QDir(ui::Autosave::folder()).removeRecursively(); }

    void aSavedProjectOpensAsItWas() {
        WindowDriver ui(workedExampleCsv);
        ui.fillIn("newScenario", {{"name", "Other"}});
        ui.fillIn("addStop", {{"from", "5"}, {"until", "7.5"}});
        QVERIFY(ui.window.isWindowModified());
        const QByteArray project = toProjectFile(ui.document().project());
        ui.throughFileDialog("save", ui.scratch.path("week"));
        QVERIFY(!ui.window.isWindowModified());
        ui.click("new");
        ui.throughFileDialog("open", ui.scratch.path("week.jitflow"));
        QCOMPARE(toProjectFile(ui.document().project()), project);
    }

    void unsavedWorkIsNotDroppedUnasked() {
        WindowDriver ui(workedExampleCsv);
        ui.typeIntoCell("A", {ui::JobField::Cost}, "77");
        ui.answerNext("Cancel");
        QVERIFY(!ui.window.close());
        ui.answerNext("Cancel");
        ui.click("new");
        QCOMPARE(ui.document().instance().job(JobIndex(0)).weight, 77);
        ui.answerNext("Discard");
        ui.click("new");
        QCOMPARE(ui.document().instance().jobCount(), 1);
    }

    void aFileThatChangedIsNotOverwrittenUnasked() {
        WindowDriver ui(workedExampleCsv);
        ui.throughFileDialog("save", ui.scratch.path("week.jitflow"));
        ui.typeIntoCell("A", {ui::JobField::Cost}, "77");
        ui.scratch.write("week.jitflow", "theirs");
        ui.answerNext("Cancel");
        ui.click("save");
        QCOMPARE(ui.scratch.read("week.jitflow"), "theirs");
        QVERIFY(ui.document().modified());
        ui.answerNext("Overwrite");
        ui.click("save");
        QCOMPARE(
            io::readProject(ui.scratch.read("week.jitflow")).scenario().instance().job(JobIndex(0)).weight,
            77);
    }

    void aFullDiskLosesNeitherTheFileNorTheWork() {
#ifdef Q_OS_UNIX
        WindowDriver ui(workedExampleCsv);
        ui.throughFileDialog("save", ui.scratch.path("week.jitflow"));
        const QByteArray good = ui.scratch.read("week.jitflow");
        ui.typeIntoCell("A", {ui::JobField::Cost}, "77");

        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit full{static_cast<rlim_t>(good.size() / 2), before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        const auto makeRoom = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &before); });
        QTRY_VERIFY(ui.message().startsWith("Autosave has failed"));
        QVERIFY(QDir(ui::Autosave::folder(), "*.jitflow").entryList(QDir::Files).isEmpty());
        ui.click("save");
        QVERIFY(ui.message().endsWith("week.jitflow: cannot be written: File too large"));
        QCOMPARE(ui.scratch.read("week.jitflow"), good);
        QVERIFY(ui.document().modified());
#else
        QSKIP("A full disk is faked by a limit that only Unix has.");
#endif
    }

    void recoveredWorkKnowsItsFile() {
        const Scratch scratch;
        {
            WindowDriver crashing(workedExampleCsv);
            crashing.throughFileDialog("save", scratch.path("@week; 1.jitflow"));
            crashing.typeIntoCell("A", {ui::JobField::Cost}, "77");
            QTRY_VERIFY(!QDir(ui::Autosave::folder(), "*.jitflow").entryList(QDir::Files).isEmpty());
        }
        WindowDriver ui;
        ui.answerNext("Recover");
        ui.window.openStartingPlan();
        QCOMPARE(ui.document().title(), "@week; 1");
        ui.click("save");
        QVERIFY(scratch.read("@week; 1.jitflow").contains(R"("weight": 77)"));
    }

    void workIsRecoveredAfterACrash() {
        const QDir copies(ui::Autosave::folder(), "*.jitflow");
        QByteArray project;
        {
            // A window that goes without being closed leaves what a crash leaves.
            WindowDriver crashing(workedExampleCsv);
            crashing.typeIntoCell("A", {ui::JobField::Cost}, "77");
            project = toProjectFile(crashing.document().project());
            QTRY_VERIFY(!copies.entryList(QDir::Files).isEmpty());
            QVERIFY(!WindowDriver().window.offerRecovery());
        }
        WindowDriver ui;
        ui.answerNext("Recover");
        ui.window.openStartingPlan();
        QCOMPARE(toProjectFile(ui.document().project()), project);
        QVERIFY(ui.document().modified());
        ui.answerNext("Discard");
        QVERIFY(ui.window.close());
        QVERIFY(copies.entryList(QDir::Files).isEmpty());
    }

    void aCellThatIsStillOpenIsSavedToo() {
        WindowDriver ui("job,due,weight,Cut\nA,9,2,1\n");
        ui.throughFileDialog("save", ui.scratch.path("week 11.1"));
        QCOMPARE(ui.document().title(), "week 11.1");
        const auto typeWeight = [&](const QString& text) {
            ui.key(Qt::Key_Escape);
            ui.clickCell(0, {ui::JobField::Cost});
            ui.key(Qt::Key_F2);
            QTest::keyClicks(ui.window.focusWidget(), text);
        };
        typeWeight("77");
        ui.key(QKeySequence::Save);
        QVERIFY(ui.scratch.read("week 11.1.jitflow").contains(R"("weight": 77)"));
        typeWeight("5");
        ui.answerNext("Cancel");
        QVERIFY(!ui.window.close());
    }
};

JITFLOW_SUITE(SavingTest);

} // namespace jitflow::test

#include "saving_test.moc"
