#include "tests/ui/window_driver.h"

#include "tests/support/suite.h"
#include "ui/common/message_bar.h"
#include "ui/document/autosave.h"
#include "ui/jobs/job_table.h"
#include "ui/plan/plan_view.h"
#include "ui/plan/summary_strip.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>

namespace jitflow::test {

WindowDriver::WindowDriver() {
    window.resize(1366, 768);
    window.show();
    // Without a window manager nobody else would.
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

WindowDriver::WindowDriver(const QByteArray& table) : WindowDriver() {
    choose("algorithm", "F2");
    window.loader().openFile(scratch.write("plan.csv", table), {.shifts = "24/7"});
    settle();
}

WindowDriver::~WindowDriver() {
    if (awaitedDialogs > 0)
        QTest::qFail("an expected dialog never opened", __FILE__, __LINE__);
}

ui::GanttChart& WindowDriver::chart() {
    return find<ui::PlanView>().chart();
}

QTableView& WindowDriver::table() {
    return find<ui::JobTable>();
}

QString WindowDriver::headline() {
    return find<ui::SummaryStrip>().headline();
}

QString WindowDriver::message() {
    return window.centralWidget()->findChild<ui::MessageBar*>({}, Qt::FindDirectChildrenOnly)->text();
}

QString WindowDriver::selectedName() {
    return document().selection()
               ? QString::fromStdString(document().instance().jobName(*document().selection()))
               : "";
}

void WindowDriver::startAfresh() {
    QDir(ui::Autosave::folder()).removeRecursively();
    window.openStartingPlan();
    settle();
}

void WindowDriver::settle() {
    QTRY_VERIFY(!window.busy());
    QTest::qWait(10);
}

void WindowDriver::press(const QString& action) {
    auto& found = find<QAction>(action);
    QVERIFY2(found.isEnabled(), qPrintable(action));
    for (QToolButton* button : window.findChildren<QToolButton*>()) {
        if (button->defaultAction() == &found && button->isVisible()) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
    found.trigger();
}

void WindowDriver::click(const QString& action) {
    press(action);
    settle();
}

void WindowDriver::choose(const QString& comboBox, const QString& item) {
    auto& box = find<QComboBox>(comboBox);
    QTest::keyClick(&box, Qt::Key_Home);
    for (int step = 0; step < box.count() && box.currentText() != item; ++step)
        QTest::keyClick(&box, Qt::Key_Down);
    QCOMPARE(box.currentText(), item);
}

void WindowDriver::clickCell(int row, ui::JobColumn column) {
    const QModelIndex index = table().model()->index(row, find<ui::JobTable>().jobs().numberOf(column));
    table().scrollTo(index);
    QTest::mouseClick(table().viewport(), Qt::LeftButton, {}, table().visualRect(index).center());
}

void WindowDriver::throughFileDialog(const QString& action, const QString& path, const QString& filter) {
    inNextDialog([path, filter](QWidget& dialog) {
        if (!filter.isEmpty())
            dynamic_cast<QFileDialog&>(dialog).selectNameFilter(filter);
        dialog.findChild<QAbstractItemView*>("listView")->clearSelection();
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
    click(action);
}

void WindowDriver::inNextDialog(const std::function<void(QWidget&)>& act) {
    ++awaitedDialogs;
    QTimer::singleShot(10, &window, [this, act] {
        --awaitedDialogs;
        if (QWidget* dialog = QApplication::activeModalWidget())
            act(*dialog);
        else
            inNextDialog(act);
    });
}

void WindowDriver::type(QWidget& dialog, const QString& field, const QString& text) {
    auto* found = dialog.findChild<QWidget*>(field);
    QVERIFY2(found, qPrintable(field));
    QTest::keyClick(found, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(found, Qt::Key_Backspace);
    QTest::keyClicks(found, text);
}

void WindowDriver::fillIn(const QString& action, const QList<std::pair<QString, QString>>& fields) {
    inNextDialog([fields](QWidget& dialog) {
        const QWidget* focused = dialog.focusWidget();
        for (const auto& [field, text] : fields)
            type(dialog, field, text);
        QTest::keyClick(&dialog, Qt::Key_Return);
        const bool refused = dialog.isVisible();
        dialog.close();
        QVERIFY(!qobject_cast<const QPushButton*>(focused));
        const auto* message = dialog.findChild<ui::MessageBar*>();
        QVERIFY2(!refused, qPrintable(message ? message->text() : dialog.windowTitle()));
    });
    click(action);
}

void WindowDriver::answerNext(const QString& button) {
    inNextDialog([button](QWidget& dialog) {
        for (QPushButton* found : dialog.findChildren<QPushButton*>())
            if (found->text().remove(u'&').contains(button))
                return QTest::mouseClick(found, Qt::LeftButton);
        dialog.close();
        QFAIL(qPrintable("no button " + button));
    });
}

void WindowDriver::typeIntoCell(const QString& job, ui::JobColumn column, const QString& text) {
    clickCell(find<ui::JobTable>().jobs().rowOf(jobNamed(job)), column);
    QTest::keyClick(&table(), Qt::Key_F2);
    auto* editor = table().viewport()->findChild<QLineEdit*>();
    QVERIFY(editor);
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QTRY_VERIFY(!table().viewport()->findChild<QLineEdit*>());
}

void WindowDriver::key(const QKeySequence& keys) {
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    QTest::keySequence(window.focusWidget() ? window.focusWidget() : &window, keys);
    settle();
}

JobIndex WindowDriver::jobNamed(const QString& name) {
    return document().instance().findJob(name.toStdString()).value();
}

int WindowDriver::positionOf(const QString& job) {
    return document().schedule().positionOf(jobNamed(job));
}

QPoint WindowDriver::pointOf(int position, int machine) {
    return chart().pointOf(document().schedule().jobAt(Position(position)), MachineIndex(machine));
}

void WindowDriver::drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers keys) {
    QTest::mousePress(&widget, Qt::LeftButton, keys, from);
    QTest::mouseMove(&widget, (from + to) / 2);
    QTest::mouseMove(&widget, to);
    QTest::mouseRelease(&widget, Qt::LeftButton, keys, to);
}

} // namespace jitflow::test
