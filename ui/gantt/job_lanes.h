#pragma once

#include "ui/gantt/lanes.h"

namespace jitflow::ui {

/// A lane per job, as they enter the line, with its due window shaded.
/// When there are too many to read, the lanes follow the time axis: they are those of the jobs then in the
/// shop.
class JobLanes : public Lanes {
public:
    using Lanes::Lanes;

    std::optional<GanttHit> hitAt(QPointF point) const override;
    /// If it is in view.
    std::optional<QRectF> laneOf(JobIndex job) const;

private:
    /// The places among the scene's lane jobs that are in view, and where their lanes lie.
    struct Rows {
        int first = 0;
        int count = 0;
        double top = 0;
        double height = 1;

        double topOf(int position) const { return top + (position - first) * height; }
        bool holds(int position) const { return position >= first && position < first + count; }
    };

    Rows rows() const;
    /// Those that a heuristic has not placed, as far as there is room for them below the others.
    JobList unplacedJobs() const;
    void drawJobWindow(QPainter& painter, JobIndex index, double top, double height) const;
    void drawFigures(QPainter& painter, JobIndex index, double top, double height) const;
    void drawNames(QPainter& painter) const override;
    void drawLanes(QPainter& painter) const override;
    void drawSlimLane(QPainter& painter, JobIndex index, double top, double height) const;
    void drawFullLane(QPainter& painter, JobIndex index, double top, double height) const;
    void drawLikelyEnd(QPainter& painter, JobIndex index, double top, double bottom) const;
    void drawMiss(QPainter& painter, JobIndex index, double middle, double height) const;
};

} // namespace jitflow::ui
