#pragma once

#include "tests/support/instances.h"
#include "ui/gantt/gantt_chart.h"
#include "ui/jobs/job_columns.h"
#include "ui/shell/main_window.h"

#include <QKeySequence>
#include <QString>
#include <QTableView>
#include <QWidget>

#include <utility>

namespace jitflow::test {

/// The real main window, worked as a user would work it.
class WindowDriver {
public:
    WindowDriver();
    /// Opens a job table, solved by F2.
    explicit WindowDriver(const QByteArray& table);
    /// The test fails if a dialog that it expected has not come.
    ~WindowDriver();

    template <typename Widget>
    Widget& find(const QString& name = {}) {
        auto* found = window.findChild<Widget*>(name);
        if (!found)
            qFatal("no %s named '%s'", Widget::staticMetaObject.className(), qPrintable(name));
        return *found;
    }

    ui::Document& document() { return window.document(); }
    ui::GanttChart& chart();
    QTableView& table();
    QString headline();
    QString message();
    QString selectedName();

    /// As the program starts, but with no unsaved work of an earlier test to offer.
    void startAfresh();
    /// Waits for background work and for painting.
    void settle();
    /// Clicks the action's button, or triggers it if it has only a menu entry.
    void press(const QString& action);
    void click(const QString& action);
    void choose(const QString& comboBox, const QString& item);
    void clickCell(int row, ui::JobColumn column);
    /// Clicks an action that asks for a file, and types the path.
    void throughFileDialog(const QString& action, const QString& path, const QString& filter = {});
    /// Does something to the next modal dialog, once it is open.
    void inNextDialog(const std::function<void(QWidget&)>& act);
    /// Clicks an action that opens a form, types into the named fields, and presses Enter.
    void fillIn(const QString& action, const QList<std::pair<QString, QString>>& fields);
    /// Clicks a button of the next message box, by its text.
    void answerNext(const QString& button);
    /// Types over what a cell of the named job holds.
    void typeIntoCell(const QString& job, ui::JobColumn column, const QString& text);
    void key(const QKeySequence& keys);
    JobIndex jobNamed(const QString& name);
    int positionOf(const QString& job);
    /// The middle of the bar on that machine of the job at that position.
    QPoint pointOf(int position, int machine);
    static void type(QWidget& dialog, const QString& field, const QString& text);
    static void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers keys = {});

    Scratch scratch;
    ui::MainWindow window;
    int awaitedDialogs = 0;
};

} // namespace jitflow::test
