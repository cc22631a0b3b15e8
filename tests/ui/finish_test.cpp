#include "core/io/wording/translations.h"
#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/common/empty_view.h"
#include "ui/document/examples.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/goals/plan_curve_dialog.h"
#include "ui/import/import_dialog.h"
#include "ui/lab/lab_view.h"
#include "ui/shell/preferences.h"

#include <QAccessible>
#include <QApplication>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>

namespace jitflow::test {

/// What must hold of every view and dialog, in every language and theme.
class FinishTest : public QObject {
    Q_OBJECT

    static QString placeOf(const QWidget& widget) {
        return widget.window()->windowTitle() + ": " + widget.parent()->metaObject()->className() + " > " +
               widget.metaObject()->className() + " " + widget.objectName();
    }

    static bool repeatsKey(const QStringList& texts) {
        QSet<QKeySequence> seen;
        for (const QString& text : texts) {
            const QKeySequence key = QKeySequence::mnemonic(text);
            if (!key.isEmpty() && seen.contains(key))
                return true;
            seen << key;
        }
        return false;
    }

    /// Controls without a name for screen readers, texts that are cut off, and keys that stand for two
    /// things.
    static QStringList flawsOf(QWidget& window) {
        QStringList flaws;
        QStringList captions;
        if (window.width() > 1366 || window.height() > 768 || window.minimumSizeHint().height() > 700)
            flaws << window.windowTitle() + " is too large";
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (!widget->isVisible() || widget->window() != &window)
                continue;
            const auto* label = qobject_cast<QLabel*>(widget);
            const auto* button = qobject_cast<QAbstractButton*>(widget);
            const QAccessibleInterface* access = QAccessible::queryAccessibleInterface(widget);
            // On some systems Qt gives a combo box's value as its name, and then its label by a relation.
            if ((widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy() &&
                access->text(QAccessible::Name).isEmpty() && access->relations(QAccessible::Label).isEmpty())
                flaws << "no name: " + placeOf(*widget);
            if (widget->objectName() == u"qt_toolbar_ext_button")
                flaws << "overflows: " + placeOf(*widget);
            // A button inside a field shows only its icon.
            const bool showsText =
                button && !button->text().isEmpty() && !qobject_cast<QLineEdit*>(button->parent());
            if ((showsText || (label && !label->wordWrap())) && widget->width() < widget->sizeHint().width())
                flaws << "cut off: " + placeOf(*widget) + (label ? label->text() : button->text());
            captions << (button ? button->text() : QString())
                     << (label && label->buddy() ? label->text() : QString());
        }
        if (repeatsKey(captions))
            flaws << "repeats a key: " + captions.join(u' ').simplified();
        return flaws;
    }

    static QStringList flawsOfMenus(const QWidget& window) {
        QStringList flaws;
        QSet<QKeySequence> shortcuts;
        QList<const QWidget*> menus{window.findChild<QMenuBar*>()};
        for (qsizetype index = 0; index < menus.size(); ++index) {
            QStringList texts;
            for (const QAction* action : menus[index]->actions()) {
                texts << action->text();
                if (action->menu())
                    menus << action->menu();
                for (const QKeySequence& key : action->shortcuts()) {
                    if (shortcuts.contains(key))
                        flaws << "taken twice: " + key.toString();
                    shortcuts << key;
                }
            }
            if (repeatsKey(texts))
                flaws << "repeats a key: " + texts.join(u' ');
        }
        // Toolbars take no focus, so each of their buttons needs a key or a menu entry.
        for (const QToolBar* bar : window.findChildren<QToolBar*>())
            for (const QAction* action : bar->actions())
                if (!action->text().isEmpty() && action->shortcut().isEmpty() && !action->menu())
                    flaws << "no key: " + action->text();
        return flaws;
    }

    static void openExample(WindowDriver& ui) {
        ui.window.loader().openExample(ui::examples().front());
        ui.settle();
    }

    static void runSmallExperiment(WindowDriver& ui) {
        ui.click("tab5");
        ui::LabSession& session = ui.find<ui::LabView>().session();
        session.run({{.jobs = {4, 6}, .machines = {2, 3}, .replications = 2, .algorithms = {"f1", "f2"}},
                     ui.scratch.path("study")});
        QTRY_VERIFY(session.summary() && !session.task().running());
    }

    /// The share of a view that is nearly white.
    static double lightShare(QWidget& view) {
        const QImage image = view.grab().toImage().scaled(200, 100);
        int light = 0;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                light += image.pixelColor(x, y).lightness() > 200 ? 1 : 0;
        return light / 20'000.0;
    }

private slots:
    void cleanup() {
        QSettings().clear();
        QLocale::setDefault(QLocale::c());
        io::installTranslations();
        ui::applyTheme(ui::Theme::System);
    }

    void everythingIsNamedAndFits_data() {
        QTest::addColumn<QString>("language");
        for (const char* language : {"en", "de", "fr"})
            QTest::newRow(language) << language;
    }

    void everythingIsNamedAndFits() {
        QFETCH(QString, language);
        io::installTranslations(language);
        WindowDriver ui;
        QStringList flaws = flawsOf(ui.window);
        openExample(ui);
        ui.document().select(JobIndex(0));
        flaws += flawsOfMenus(ui.window);
        for (const char* action :
             {"promise",     "addStop",         "addOvertime", "shop",         "dates",
              "routings",    "parallelMachine", "moveTo",      "fixStart",     "freezeUntil",
              "capJob",      "update",          "record",      "setNow",       "history",
              "findCommand", "newScenario",     "generate",    "myHeuristics", "counterexample"}) {
            ui.inNextDialog([&](QWidget& dialog) {
                flaws += flawsOf(dialog);
                dialog.close();
            });
            ui.click(action);
            QTRY_VERIFY(ui.awaitedDialogs == 0 && !QApplication::activeModalWidget());
        }
        for (const char* action : {"tradeoff", "adviseOvertime"}) {
            ui.click(action);
            auto& curve = ui.find<ui::PlanCurveDialog>();
            flaws += flawsOf(curve);
            delete &curve;
        }
        ui.window.loader().openFile(ui.scratch.write("open.csv", "job,due,Cut\nA,03/04/2027,1\n"));
        QTRY_VERIFY(QApplication::activeModalWidget());
        flaws += flawsOf(*QApplication::activeModalWidget());
        QApplication::activeModalWidget()->close();
        for (const char* view : {"tab1", "tab2", "tab3", "tab4", "tab5"}) {
            ui.click(view);
            QTest::qWait(100);
            flaws += flawsOf(ui.window);
        }
        runSmallExperiment(ui);
        for (int page = 0; page < 5; ++page) {
            ui.find<QTabWidget>("labPages").setCurrentIndex(page);
            ui.settle();
            flaws += flawsOf(ui.window);
        }
        flaws.removeDuplicates();
        QVERIFY2(flaws.isEmpty(), qPrintable(flaws.join(u'\n')));
    }

    void aChosenLanguageBringsItsFormatsAndQtsOwnTexts() {
        {
            WindowDriver ui;
            ui.answerNext("Later");
            ui.click("language:de");
        }
        io::installTranslations(ui::Preferences::language());
        WindowDriver ui;
        openExample(ui);
        QVERIFY(ui.headline().startsWith("15 von 16 pünktlich"));
        QStringList cells;
        for (int column = 0; column < ui.table().model()->columnCount(); ++column)
            cells << ui.table().model()->index(0, column).data().toString();
        QVERIFY2(cells.contains("2,5") && cells.contains("Mo. 11.1. 16:00"), qPrintable(cells.join(u'|')));
        QCOMPARE(QDialogButtonBox(QDialogButtonBox::Cancel).button(QDialogButtonBox::Cancel)->text(),
                 "Abbrechen");
        // French takes the singular for 0 too.
        io::installTranslations("fr");
        QCOMPARE(ui::ImportDialog::tr("%n job(s)", nullptr, 0), "0 tâche");
        QCOMPARE(ui::ImportDialog::tr("%n job(s)", nullptr, 2), "2 tâches");
    }

    void aThemeReachesEveryViewAtOnce() {
        WindowDriver ui;
        openExample(ui);
        runSmallExperiment(ui);
        for (const char* view : {"tab1", "tab2", "tab3", "tab4", "tab5"}) {
            ui.click("theme:light");
            ui.click(view);
            QTest::qWait(100);
            QVERIFY2(lightShare(ui.window) > 0.6, view);
            ui.click("theme:dark");
            QTRY_VERIFY2(lightShare(ui.window) < 0.04, view);
        }
        QCOMPARE(ui::Preferences::theme(), ui::Theme::Dark);
        ui.click("theme:");
        QTRY_VERIFY(lightShare(ui.window) > 0.6);
    }

    void theLayoutIsRememberedAndCanBeReset() {
        const auto tableHeight = [](WindowDriver& ui) { return ui.find<QSplitter>("planRows").sizes()[1]; };
        int first = 0;
        {
            WindowDriver ui;
            openExample(ui);
            first = tableHeight(ui);
            QSplitterHandle* handle = ui.find<QSplitter>("planRows").handle(1);
            WindowDriver::drag(*handle, {50, 1}, {50, -60});
            QVERIFY(tableHeight(ui) > first + 40);
            ui.document().setModified(false);
            QVERIFY(ui.window.close());
        }
        WindowDriver ui;
        openExample(ui);
        QVERIFY(tableHeight(ui) > first + 40);
        ui.click("resetLayout");
        QCOMPARE(tableHeight(ui), first);
    }

    void anEmptyViewLeadsToAPlan() {
        WindowDriver ui;
        QVERIFY(!ui.chart().isVisible());
        for (QPushButton* button : ui.window.findChildren<QPushButton*>())
            if (button->isVisible() && button->text() == u"New")
                QTest::mouseClick(button, Qt::LeftButton);
        ui.settle();
        QVERIFY(ui.document().hasPlan() && ui.chart().isVisible());
    }

    void tabReachesEveryControl() {
        WindowDriver ui;
        openExample(ui);
        runSmallExperiment(ui);
        for (const char* view : {"tab1", "tab2", "tab3", "tab4", "tab5"}) {
            ui.click(view);
            QTest::qWait(100);
            QSet<QWidget*> reached;
            for (int press = 0; press < 80; ++press) {
                ui.key(Qt::Key_Tab);
                reached << ui.window.focusWidget();
            }
            for (QWidget* widget : ui.window.findChildren<QWidget*>())
                if (widget->isVisible() && widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus) &&
                    !widget->focusProxy())
                    QVERIFY2(reached.contains(widget), qPrintable(placeOf(*widget)));
        }
    }
};

JITFLOW_SUITE(FinishTest);

} // namespace jitflow::test

#include "finish_test.moc"
