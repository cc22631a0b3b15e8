#pragma once

#include "ui/document/document.h"
#include "ui/gantt/gantt_chart.h"

#include <QPointF>
#include <QString>

#include <functional>
#include <optional>

namespace jitflow::ui {

/// What a drag on the chart would do, with the pointer where it is now.
struct DragEffect {
    /// The name of the step in the history.
    QString what;
    /// For the user, as it goes.
    QString hint;
    /// One of the two.
    std::optional<Decisions> decisions = {};
    std::function<void(Draft&)> edit = {};
};

/// A drag that can begin at some point of the chart.
struct Gesture {
    Qt::CursorShape cursor = Qt::ArrowCursor;
    std::optional<JobIndex> job;
    std::function<DragEffect(QPointF)> effectAt;
};

/// What a drag along a machine's lane draws, if anything.
enum class Drawing { Nothing, Stop, Overtime };

/// The drag that would begin at this point of a chart that shows `plan`, if any edits it.
std::optional<Gesture> gestureAt(const GanttChart& chart, const SchedulePtr& plan, QPointF point,
                                 Qt::KeyboardModifiers keys, Drawing drawing);

} // namespace jitflow::ui
