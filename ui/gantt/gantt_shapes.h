#pragma once

#include "ui/common/theme.h"

#include <QPainter>

/// The marks of the Gantt chart, shared by its lanes, its legend and the job table.
namespace jitflow::ui {

/// Early and tardy bars are hatched as well as coloured. `shade` tells neighbours apart.
void drawBar(QPainter& painter, const QRectF& rect, JobStatus status, const ChartColours& colours,
             int shade = 0);
/// An operation that is only being tried.
void drawGhostBar(QPainter& painter, const QRectF& rect, const ChartColours& colours);
/// The name in the middle of its bar, shortened or left out if it does not fit.
void drawBarLabel(QPainter& painter, const QRectF& rect, const QString& name, JobStatus status,
                  const ChartColours& colours, int shade);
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
