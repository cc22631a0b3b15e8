#pragma once

#include <QAction>

namespace jitflow::ui {

/// The commands that write a heuristic to start from, and that list the user's own.
class PluginActions : public QObject {
    Q_OBJECT

public:
    explicit PluginActions(QWidget* window);

    const QList<QAction*>& all() const { return actions_; }

signals:
    /// With what the user should do next.
    void added(const QString& name, const QString& advice);
    void failed(const QString& message);

private:
    void writeNew();
    void edit();

    QWidget* window_;
    QList<QAction*> actions_;
};

} // namespace jitflow::ui
