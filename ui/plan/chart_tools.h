#pragma once

#include "ui/document/job_filter.h"

#include <QWidget>

class QComboBox;
class QMenu;

namespace jitflow::ui {

class GanttChart;

/// What stands beside the plan's legend: the filter, the zoom, and how the chart is drawn.
class ChartTools : public QWidget {
    Q_OBJECT

public:
    /// The actions that draw on the chart get buttons too.
    ChartTools(Document& document, JobFilter& filter, GanttChart& chart, const QList<QAction*>& drawing);

    /// For the View menu.
    const QList<QAction*>& viewActions() const { return viewActions_; }
    void showOnly(JobFilter::Show show);

private:
    void addFilter(JobFilter& filter);
    QList<QAction*> makeLookActions(const QList<QAction*>& drawing);
    void listColourings(QMenu& menu);
    void zoomToDays(bool week);

    Document& document_;
    GanttChart& chart_;
    QComboBox* show_ = nullptr;
    QList<QAction*> viewActions_;
};

} // namespace jitflow::ui
