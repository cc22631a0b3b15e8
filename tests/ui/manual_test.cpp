#include "tests/support/suite.h"
#include "tests/ui/window_driver.h"
#include "ui/help/manual_page.h"
#include "ui/help/manual_window.h"

#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>

namespace jitflow::test {

class ManualTest : public QObject {
    Q_OBJECT

    static bool hasHeading(const QString& page, const QString& anchor) {
        for (const QString& line : ui::ManualPage::markdownOf(page).split(u'\n'))
            if (line.startsWith(u'#') && ui::ManualPage::anchorOf(line.section(u' ', 1)) == anchor)
                return true;
        return false;
    }

private slots:
    void everyPageIsListedAndEveryLinkLeadsSomewhere() {
        QStringList pages = ui::ManualPage::pages();
        pages.sort();
        QCOMPARE(pages, QDir(":/docs").entryList({"*.md"}));
        int links = 0;
        for (const QString& page : pages) {
            for (const QRegularExpressionMatch& link : QRegularExpression(R"(\]\(([^)#]*)#?([^)]*)\))")
                                                           .globalMatch(ui::ManualPage::markdownOf(page))) {
                const QString target = link.captured(1).isEmpty() ? page : link.captured(1);
                QVERIFY2(QFile::exists(":/docs/" + target) &&
                             (link.captured(2).isEmpty() || hasHeading(target, link.captured(2))),
                         qPrintable(page + ": " + link.captured()));
                ++links;
            }
        }
        QVERIFY(links > 30);
    }

    void f1OpensThePageOfTheView() {
        WindowDriver ui("job,due,Cut\nA,9,1\n");
        for (const auto& [view, wanted] : {std::pair("tab1", "getting-started.md"),
                                           {"tab4", "teaching.md"},
                                           {"tab5", "experiments.md"},
                                           {"tab3", "planning.md"}}) {
            ui.click(view);
            ui.key(Qt::Key_F1);
            QVERIFY(ui.find<ui::ManualPage>().isVisible());
            QCOMPARE(ui.find<ui::ManualPage>().page(), wanted);
            // Qt Test counts a window as active as soon as its parent is, and the key needs the focus itself.
            QVERIFY(QTest::qWaitForWindowExposed(&ui.find<ui::ManualWindow>()));
            QTRY_COMPARE(QApplication::activeWindow(), &ui.find<ui::ManualWindow>());
            QTest::keyClick(&ui.find<ui::ManualPage>(), Qt::Key_Escape);
            QVERIFY(!ui.find<ui::ManualPage>().isVisible());
        }
        QTRY_VERIFY(ui.find<ui::ManualPage>().verticalScrollBar()->value() > 500);
    }

    void everyPageIsLaidOut() {
        ui::ManualPage view;
        view.show();
        for (const QString& page : ui::ManualPage::pages()) {
            view.open(page);
            QVERIFY(view.toPlainText().startsWith(ui::ManualPage::titleOf(page)));
            QTRY_VERIFY(view.document()->size().height() > 300);
        }
    }

    void theSearchRunsThroughAllPages() {
        WindowDriver ui;
        ui.click("manual");
        auto& window = ui.find<ui::ManualWindow>();
        const auto& page = ui.find<ui::ManualPage>();
        WindowDriver::type(window, "search", "fetchcontent");
        QTest::keyClick(&ui.find<QLineEdit>("search"), Qt::Key_Return);
        QCOMPARE(page.page(), "library.md");
        QCOMPARE(page.textCursor().selectedText(), "FetchContent");
        QCOMPARE(window.findChild<QListWidget*>()->currentItem()->text(), "The library");
        ui.click("manualBack");
        QCOMPARE(page.page(), "getting-started.md");
    }
};

JITFLOW_SUITE(ManualTest);

} // namespace jitflow::test

#include "manual_test.moc"
