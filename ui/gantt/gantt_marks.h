#pragma once

#include "core/explain/explanation.h"

#include <QList>
#include <QRectF>
#include <QString>

class QPainter;

namespace jitflow::ui {

class MachineLanes;

/// What a chart points out on top of its timetable.
struct GanttMarks {
    /// A job on trial, drawn in outline against its window.
    std::optional<JobIndex> ghost = {};
    /// A job that might make way for it, and when the ghost would then end.
    std::optional<JobIndex> candidate = {};
    std::optional<Time> endWithout = {};

    /// Whether each job's lane gives its weight and work, so that a class can decide along.
    bool figures = false;

    std::vector<ChainLink> chain = {};
    std::vector<Wait> waits = {};
};

/// Returns the boxes that it has written in.
QList<QRectF> drawMarks(QPainter& painter, const MachineLanes& lanes);

} // namespace jitflow::ui
