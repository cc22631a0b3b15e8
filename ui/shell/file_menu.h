#pragma once

#include "ui/document/plan_loader.h"
#include "ui/document/project_saver.h"

#include <QAction>
#include <QIODevice>
#include <QMenu>
#include <QString>

#include <functional>

namespace jitflow::ui {

class GanttChart;
class GenerateDialog;

/// The ways in which plans come in and go out.
class FileMenu : public QMenu {
    Q_OBJECT

public:
    FileMenu(Document& document, PlanLoader& loader, ProjectSaver& saver, const GanttChart& chart,
             QWidget* parent);

    const QList<QAction*>& toolBarActions() const { return toolBarActions_; }
    /// Behind the ways to get a plan.
    void addBeforeSaving(const QList<QAction*>& actions);
    /// The ways to get a plan.
    const QList<QAction*>& openings() const { return openings_; }

signals:
    void failed(const QString& message);
    void noticed(const QString& message);

private:
    void addOpening();
    void addSaving();
    void addExports();
    void addOnceOpen(const QList<QAction*>& actions);
    void open(bool withDialog);
    void exportChart();
    void exportSchedule();
    void exportJobTable();
    void exportReport();
    void exportDispatchLists();
    void writeTemplate();
    void writeInBackground(const QString& path, const std::function<void(QIODevice&)>& write);

    Document& document_;
    PlanLoader& loader_;
    ProjectSaver& saver_;
    const GanttChart& chart_;
    GenerateDialog* generateDialog_;

    QList<QAction*> toolBarActions_;
    QList<QAction*> openings_;
};

} // namespace jitflow::ui
