#pragma once

#include "ui/gantt/gantt_chart.h"

namespace jitflow::ui {

/// Turns mouse and keys on a chart into zooming, panning, hovering, picking and tooltips.
class GanttNavigator : public QObject {
    Q_OBJECT

public:
    /// The chart owns it.
    explicit GanttNavigator(GanttChart& chart);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Where a button went down, and what the chart showed then.
    struct Press {
        QPointF point;
        QCPRange range;
        bool dragged = false;
    };

    void wheel(const QWheelEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    bool key(const QKeyEvent& event);
    void pickAt(int position);
    void showToolTip(const QHelpEvent& event);
    std::optional<JobIndex> jobAt(QPointF point) const;

    GanttChart& chart_;
    std::optional<Press> press_;
};

/// As rich text.
QString ganttToolTip(const Timetable& timetable, GanttHit hit);

} // namespace jitflow::ui
