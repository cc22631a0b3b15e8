#pragma once

#include "core/io/plugins/plugin.h"

#include <QFileSystemWatcher>
#include <QObject>
#include <QSet>
#include <QTimer>

namespace jitflow::ui {

/// The user's own heuristics: those in the settings, and those of the command line. There is one, as there is
/// one list of solvers.
class Plugins : public QObject {
    Q_OBJECT

public:
    static Plugins& instance();

    /// Those in the settings.
    const QList<io::Plugin>& saved() const { return saved_; }
    /// Throws, with a message for the user, if a name or a command will not do.
    void save(const QList<io::Plugin>& plugins);
    /// Until the program ends. Returns its name.
    QString addUnsaved(const QString& command);

    /// What runs a script or a program.
    static QString commandFor(const QString& path);

signals:
    /// The list of solvers has changed.
    void changed();
    void scriptSaved(const QString& name);
    void errorOutput(const QString& name, const QString& text);

private:
    Plugins();
    void enrol(const io::Plugin& plugin);
    void watch();

    QList<io::Plugin> saved_;
    QList<io::Plugin> unsaved_;
    QFileSystemWatcher watcher_;
    QSet<QString> touched_;
    QTimer settling_;
};

} // namespace jitflow::ui
