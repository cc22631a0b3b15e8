#pragma once

#include "ui/document/document.h"
#include "ui/document/project_origin.h"

#include <QObject>
#include <QString>

class QWidget;

namespace jitflow::ui {

/// Saves the document to its file, and asks before anything would be lost: here or on disk.
class ProjectSaver : public QObject {
    Q_OBJECT

public:
    ProjectSaver(Document& document, QWidget* window);

    const ProjectOrigin& origin() const { return origin_; }
    void setOrigin(const ProjectOrigin& origin) { origin_ = origin; }

    /// These return whether the project is safe, or else given up by the user.
    bool save();
    bool saveAs();
    bool confirmDiscard();

signals:
    void saved(const QString& path);

private:
    bool writeTo(const QString& path);

    Document& document_;
    QWidget* window_;
    ProjectOrigin origin_;
};

} // namespace jitflow::ui
