#pragma once

#include "ui/common/background_task.h"
#include "ui/document/project_saver.h"

#include <QLockFile>
#include <QObject>
#include <QString>
#include <QTimer>
#include <QWidget>

#include <memory>

namespace jitflow::ui {

/// Keeps a copy of unsaved work in the user's data folder. A copy whose lock no running program holds is what
/// a crash left behind.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Document& document, ProjectSaver& saver);

    /// Offers such copies, newest first, until one is taken. Returns whether that has opened a project.
    bool offerRecovery(QWidget* window);
    /// For an orderly end, when the work has been saved or given up.
    void discard();

    static QString folder();

private:
    void followDocument();
    void write();
    bool recover(const QString& stem);
    static void removeCopy(const QString& stem);

    Document& document_;
    ProjectSaver& saver_;
    /// The path of the copy, its description and its lock, without their endings.
    QString stem_;
    std::unique_ptr<QLockFile> lock_;
    QTimer timer_;
    /// Destroying it waits for a write that is under way.
    std::unique_ptr<BackgroundTask> writing_;
    bool warned_ = false;
};

} // namespace jitflow::ui
