#pragma once

#include "ui/common/theme.h"

#include <QPainter>

/// The marks of the Gantt chart, shared by its lanes, its legend and the job table.
namespace jitflow::ui {

/// How one job's bars are coloured.
struct BarLook {
    JobStatus status = JobStatus::OnTime;
    /// It tells neighbours apart.
    int shade = 0;
    /// In place of the status's colour, if it is valid.
    QColor own = {};
    /// A filter leaves the job out.
    bool faint = false;

    QColor colour(const ChartColours& colours) const {
        return faded(own.isValid() ? own : colours.of(status), colours);
    }
    /// Of the outline and the hatching, which tell a missed job in any case.
    QColor edge(const ChartColours& colours) const {
        return status == JobStatus::OnTime ? colour(colours) : faded(colours.of(status), colours);
    }

private:
    QColor faded(const QColor& full, const ChartColours& colours) const {
        return faint ? blend(full, colours.background, 0.85) : full;
    }
};

/// Early and tardy bars are hatched as well as coloured.
void drawBar(QPainter& painter, const QRectF& rect, const BarLook& look, const ChartColours& colours);
/// An operation that is only being tried.
void drawGhostBar(QPainter& painter, const QRectF& rect, const ChartColours& colours);
/// The name in the middle of its bar, shortened or left out if it does not fit.
void drawBarLabel(QPainter& painter, const QRectF& rect, const QString& name, const BarLook& look,
                  const ChartColours& colours);
/// A diamond for on time, a triangle for early, a cross for tardy.
void drawEndMarker(QPainter& painter, QPointF centre, double radius, JobStatus status,
                   const ChartColours& colours);
/// A line across the box with a tick at each end: the range in which a job is likely to finish.
void drawWhisker(QPainter& painter, const QRectF& rect, const ChartColours& colours);

void drawWindow(QPainter& painter, const QRectF& rect, const ChartColours& colours);

/// A low, dark bar in the middle of the given one.
void drawChangeover(QPainter& painter, const QRectF& rect, const ChartColours& colours);
/// The time after a stage in which a job holds no machine: a hollow bar.
void drawStageWait(QPainter& painter, const QRectF& rect, const ChartColours& colours);

/// On whole pixels, and at least one wide and high.
QRectF snapped(double left, double top, double right, double bottom);

/// Hours off, or with `oneOff` a stop, which is darker.
void drawIdleTime(QPainter& painter, const QRectF& rect, bool oneOff, const ChartColours& colours);

void drawOvertime(QPainter& painter, const QRectF& rect, const ChartColours& colours);

/// Across the area, from top to bottom.
void drawNowLine(QPainter& painter, double x, const QRectF& area, const ChartColours& colours);

/// A strip along the foot of a bar, for work that has been done.
void drawDone(QPainter& painter, const QRectF& bar, const ChartColours& colours);

/// For the line up to which a plan is frozen.
QPen freezePen(const ChartColours& colours);

/// Marks the due date of a job that must be on time.
void drawMustFlag(QPainter& painter, QPointF top, double height, const ChartColours& colours);

} // namespace jitflow::ui
