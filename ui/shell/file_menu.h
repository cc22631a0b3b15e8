#pragma once

#include "ui/document/plan_loader.h"

#include <QMenu>

namespace jitflow::ui {

class GanttChart;
class GenerateDialog;

/// The ways in which plans come in and go out.
class FileMenu : public QMenu {
    Q_OBJECT

public:
    FileMenu(Document& document, PlanLoader& loader, const GanttChart& chart, QWidget* parent);

    const QList<QAction*>& toolBarActions() const { return toolBarActions_; }

signals:
    void failed(const QString& message);

private:
    void addOpening();
    void addExports();
    void open();
    void exportChart();
    void exportSchedule();
    void exportJobTable();

    Document& document_;
    PlanLoader& loader_;
    const GanttChart& chart_;
    GenerateDialog* generateDialog_;
    BackgroundTask writing_;
    QList<QAction*> toolBarActions_;
};

} // namespace jitflow::ui
