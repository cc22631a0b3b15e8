#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/document/autosave.h"
#include "ui/plan/summary_strip.h"
#include "ui/shell/preferences.h"
#include "ui/shell/recent_files.h"
#include "ui/trace/steps_view.h"

#include <QComboBox>
#include <QDir>
#include <QPushButton>
#include <QSettings>
#include <QToolBar>

namespace jitflow::test {

/// What surrounds the views: the toolbar, the first start and the search for commands.
class ShellTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().clear(); }

    void eachViewShowsOnlyItsOwn() {
        WindowDriver ui(workedExampleCsv);
        QCOMPARE(ui.message(), "");
        const QWidget* tabs = ui.find<QTabWidget>().tabBar();
        const QPoint place = tabs->mapToGlobal(QPoint());
        for (const auto& [view, summary, run, rules] : {std::tuple("tab4", false, false, true),
                                                        {"tab5", false, false, false},
                                                        {"tab1", true, true, true}}) {
            ui.click(view);
            QCOMPARE(ui.find<ui::SummaryStrip>().isVisible(), summary);
            QCOMPARE(ui.find<QToolBar>("mainToolBar").actions().contains(&ui.find<QAction>("run")), run);
            QCOMPARE(ui.find<QToolBar>("mainToolBar").findChild<QComboBox*>("hold")->isVisible(), rules);
            QCOMPARE(tabs->mapToGlobal(QPoint()), place);
        }
    }

    void theShopCanBeChangedFromAnyViewButJobsOnlyWhereTheyAreSeen() {
        WindowDriver ui(workedExampleCsv);
        ui.click("tab2");
        QVERIFY(ui.find<QAction>("update").isEnabled());
        QVERIFY(!ui.find<QAction>("paste").isEnabled());
        ui.fillIn("addStop", {{"from", "10"}, {"until", "12"}});
        QVERIFY(ui.document().instance().hasCalendars());
    }

    void theFirstStartOffersThreeUses() {
        WindowDriver ui;
        ui.document().setSettings({.options = {.timeLimit = 0.2}});
        ui.startAfresh();
        QVERIFY(ui.chart().isVisible());
        const QList<QPushButton*> uses = ui.window.findChildren<QPushButton*>("offer");
        QCOMPARE(uses.size(), 3);
        ui.click("tab4");
        uses[1]->setFocus();
        QTest::mouseClick(uses[1], Qt::LeftButton);
        QTRY_COMPARE(ui.document().instance().jobCount(), 7);
        QVERIFY(ui.find<ui::StepsView>().isVisible() && ui.find<ui::StepsView>().hasFocus());
        QCOMPARE(ui.message(), "");
    }

    void aCommandIsFoundByAFewLetters() {
        WindowDriver ui(workedExampleCsv);
        ui.fillIn("findCommand", {{"words", "job add"}});
        QCOMPARE(ui.document().instance().jobCount(), 7);
        ui.fillIn("findCommand", {{"words", "no such thing"}});
        QCOMPARE(ui.document().history().count(), 1);
    }

    /// The folder was written by release 1.0, and is kept for good.
    void settingsAndUnsavedWorkOfVersionOneOpen() {
        const QSettings old(fixturePath("home-version-1/JitFlow.conf"), QSettings::IniFormat);
        for (const QString& key : old.allKeys())
            QSettings().setValue(key, old.value(key));
        QCOMPARE(ui::Preferences::theme(), ui::Theme::Dark);
        QCOMPARE(ui::RecentFilesMenu::paths().size(), 1);
        QDir().mkpath(ui::Autosave::folder());
        for (const QString ending : {".ini", ".jitflow"})
            QVERIFY(QFile::copy(fixturePath("home-version-1/recovery" + ending),
                                ui::Autosave::folder() + "/old" + ending));

        WindowDriver ui;
        ui.answerNext("Recover");
        QVERIFY(ui.window.offerRecovery());
        QCOMPARE(ui.document().title(), "orders");
        QCOMPARE(names(ui.document().instance(), ui.document().schedule().sequence()), "C A B Job 4");
        ui.document().setModified(false);
        ui.window.loader().openFile(ui.scratch.write("t.csv", "Order,Due,Saw,Drill\nX,9,2,3\n"));
        ui.settle();
        QVERIFY2(ui.message().contains("as the last table with these headers"), qPrintable(ui.message()));
    }

    void longNumbersAreGrouped() {
        WindowDriver ui("job,due,weight,Cut\nA,1,41270312.5,2\nB,9,1,2\n");
        QVERIFY2(ui.headline().contains("41,270,312.5"), qPrintable(ui.headline()));
    }
};

JITFLOW_SUITE(ShellTest);

} // namespace jitflow::test

#include "shell_test.moc"
