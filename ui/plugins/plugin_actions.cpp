#include "ui/plugins/plugin_actions.h"

#include "core/io/system/shell_process.h"
#include "core/io/text/input_file.h"
#include "core/io/text/output_file.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/form_dialog.h"
#include "ui/common/waiting.h"
#include "ui/plugins/plugins.h"

#include <QDir>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace jitflow::ui {
namespace {

bool pythonHasThePackage() {
    // Isolated from the present folder, where a jitflow.py could be anybody's.
    io::ShellProcess python;
    python.setWorkingDirectory(QDir::rootPath());
    return python.run(io::ShellProcess::python() + R"( -c "from jitflow import heuristic")") &&
           python.waitForFinished(5000) && python.exitCode() == 0;
}

} // namespace

PluginActions::PluginActions(QWidget* window)
    : QObject(window), window_(window), actions_{makeAction(window, {"newHeuristic", tr("New &Heuristic…")},
                                                            [this] { writeNew(); }),
                                                 makeAction(window, {"myHeuristics", tr("&My Heuristics…")},
                                                            [this] { edit(); })} {}

void PluginActions::writeNew() {
    const auto write = [this](const QString& path) {
        bool hasPackage = false;
        waitFor(tr("Looking for Python…"), [&] { hasPackage = pythonHasThePackage(); });
        io::writeFile(path, [&](QIODevice& device) {
            device.write(
                io::readFileBytes(hasPackage ? ":/heuristics/my_f2.py" : ":/heuristics/stand_alone.py"));
        });
        const QString command = Plugins::commandFor(path);
        QList<io::Plugin> plugins = Plugins::instance().saved();
        auto known = std::find_if(plugins.begin(), plugins.end(),
                                  [&](const io::Plugin& plugin) { return plugin.command == command; });
        const QString name = known != plugins.end()
                                 ? known->name
                                 : plugins.emplaceBack(io::Plugin{io::freePluginName(command), command}).name;
        Plugins::instance().save(plugins);
        QString advice = tr("Change %1 in any editor. Each time that you save it, Steps runs it again.")
                             .arg(QDir::toNativeSeparators(path));
        if (!hasPackage)
            advice += " " + tr("With the Python package jitflow, a heuristic is much shorter; the manual "
                               "says how to install it.");
        emit added(name, advice);
    };
    if (const auto failure =
            exportFile(window_, tr("New Heuristic"), "mine", tr("Python script (*.py)"), write))
        emit failed(*failure);
}

void PluginActions::edit() {
    FormDialog dialog(window_, tr("My Heuristics"), tr("Apply"));
    dialog.addText(tr("Each is a program that reads a plan and writes a sequence. It appears wherever an "
                      "algorithm does, and runs with your rights, so add only what you trust."));
    auto* table = new QTableWidget(0, 2);
    table->setAccessibleName(dialog.windowTitle());
    table->setHorizontalHeaderLabels({tr("Name"), tr("Command")});
    table->horizontalHeader()->setStretchLastSection(true);
    table->verticalHeader()->hide();
    table->setMinimumWidth(38 * dialog.fontMetrics().height());
    const auto addRow = [table](const io::Plugin& plugin) {
        const int row = table->rowCount();
        table->insertRow(row);
        table->setItem(row, 0, new QTableWidgetItem(plugin.name));
        table->setItem(row, 1, new QTableWidgetItem(plugin.command));
        table->setCurrentCell(row, 1);
    };
    const QList<io::Plugin> before = Plugins::instance().saved();
    std::for_each(before.begin(), before.end(), addRow);

    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const QString& name, const QString& text,
                               const std::function<void()>& pressed) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, &dialog, pressed);
        buttons->addWidget(button);
    };
    addButton("addProgram", tr("Add a &Program…"), [&] {
        if (const QString path =
                askFileToOpen(&dialog, tr("Choose a Script or Program"), tr("All files (*)"));
            !path.isEmpty())
            addRow({io::freePluginName(Plugins::commandFor(path)), Plugins::commandFor(path)});
    });
    addButton("addCommand", tr("Add a &Command"), [&] {
        addRow({});
        table->editItem(table->currentItem());
    });
    addButton("removePlugin", tr("&Remove"), [&] { table->removeRow(table->currentRow()); });
    buttons->addStretch();
    dialog.form().addRow(table);
    dialog.form().addRow(buttons);

    QList<io::Plugin> plugins;
    const bool applied = dialog.run([&] {
        finishTyping();
        plugins.clear();
        for (int row = 0; row < table->rowCount(); ++row) {
            const QString name = table->item(row, 0)->text().trimmed();
            const QString command = table->item(row, 1)->text().trimmed();
            if (!name.isEmpty() || !command.isEmpty())
                plugins.append({name.isEmpty() ? io::freePluginName(command) : name, command});
        }
        Plugins::instance().save(plugins);
    });
    if (applied && plugins.size() > before.size())
        emit added(plugins.back().name, {});
}

} // namespace jitflow::ui
