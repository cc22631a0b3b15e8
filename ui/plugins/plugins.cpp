#include "ui/plugins/plugins.h"

#include "core/io/system/shell_process.h"
#include "core/solvers/registry.h"

#include <QCoreApplication>
#include <QDir>
#include <QSettings>

namespace jitflow::ui {

Plugins& Plugins::instance() {
    static auto* const one = new Plugins;
    return *one;
}

Plugins::Plugins() : QObject(QCoreApplication::instance()) {
    QSettings settings;
    for (int index = 0, count = settings.beginReadArray("plugins"); index < count; ++index) {
        settings.setArrayIndex(index);
        io::Plugin plugin{settings.value("name").toString(), settings.value("command").toString()};
        // A later release may have taken the name for an algorithm of its own.
        if (!io::isPluginName(plugin.name) || findSolver(plugin.name.toStdString()))
            plugin.name = io::freePluginName(plugin.command);
        enrol(saved_.emplaceBack(plugin));
    }
    // Editors save in several steps, and many put a new file in the place of the old one.
    settling_.setSingleShot(true);
    settling_.setInterval(150);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this](const QString& path) {
        touched_ << path;
        settling_.start();
    });
    connect(&settling_, &QTimer::timeout, this, [this] {
        const QSet<QString> touched = std::exchange(touched_, {});
        watch();
        for (const io::Plugin& plugin : saved_ + unsaved_)
            if (const QStringList files = plugin.files(); touched.intersects({files.begin(), files.end()}))
                emit scriptSaved(plugin.name);
    });
    watch();
}

void Plugins::enrol(const io::Plugin& plugin) {
    addSolver(io::solverFor(
        plugin, [this, name = plugin.name](const QString& text) { emit errorOutput(name, text); }));
}

void Plugins::watch() {
    for (const io::Plugin& plugin : saved_ + unsaved_)
        for (const QString& path : plugin.files())
            watcher_.addPath(path);
}

void Plugins::save(const QList<io::Plugin>& plugins) {
    const auto refuse = [](const QString& message) { throw std::invalid_argument(message.toStdString()); };
    const auto countNamed = [](const QList<io::Plugin>& list, const QString& name) {
        return std::count_if(list.begin(), list.end(),
                             [&](const io::Plugin& other) { return other.name == name; });
    };
    for (const io::Plugin& plugin : plugins) {
        if (!io::isPluginName(plugin.name))
            refuse(
                tr("“%1” will not do as a name. Use lower-case letters, digits, - and _.").arg(plugin.name));
        if (countNamed(plugins, plugin.name) > 1 ||
            (findSolver(plugin.name.toStdString()) && countNamed(saved_, plugin.name) == 0))
            refuse(tr("Another algorithm is named “%1”.").arg(plugin.name));
        if (plugin.command.isEmpty())
            refuse(tr("“%1” needs a command.").arg(plugin.name));
    }
    for (const io::Plugin& plugin : std::exchange(saved_, plugins))
        withdrawSolver(plugin.name.toStdString());
    QSettings settings;
    settings.remove("plugins");
    settings.beginWriteArray("plugins");
    for (int index = 0; index < saved_.size(); ++index) {
        settings.setArrayIndex(index);
        settings.setValue("name", saved_[index].name);
        settings.setValue("command", saved_[index].command);
        enrol(saved_[index]);
    }
    settings.endArray();
    watch();
    emit changed();
}

QString Plugins::addUnsaved(const QString& command) {
    enrol(unsaved_.emplaceBack(io::Plugin{io::freePluginName(command), command}));
    watch();
    emit changed();
    return unsaved_.back().name;
}

QString Plugins::commandFor(const QString& path) {
    const QString word =
        io::ShellProcess::quoted(QDir::toNativeSeparators(QFileInfo(path).absoluteFilePath()));
    if (path.endsWith(".py", Qt::CaseInsensitive))
        return io::ShellProcess::python() + " " + word;
    return path.endsWith(".sh") && !QFileInfo(path).isExecutable() ? "sh " + word : word;
}

} // namespace jitflow::ui
