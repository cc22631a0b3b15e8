#pragma once

#include "ui/editing/chart_gestures.h"

#include <QAction>
#include <QEvent>
#include <QLabel>
#include <QMouseEvent>
#include <QObject>
#include <QPointF>

#include <optional>

namespace jitflow::ui {

/// Lets drags on the chart edit the document, and previews each as it goes. What it does not take is left to
/// the navigator.
class ChartEditor : public QObject {
    Q_OBJECT

public:
    /// The chart owns it.
    ChartEditor(GanttChart& chart, Document& document);

    /// While the first is checked, a drag on a machine's lane draws a stop, and with the second overtime.
    QList<QAction*> drawingActions() const { return {drawStop_, drawOvertime_}; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// A drag in progress. It has an effect once the pointer has moved far enough.
    struct Drag {
        Gesture gesture;
        QPointF start;
        std::optional<DragEffect> effect = {};
    };

    std::optional<Gesture> gestureFor(const QMouseEvent& event) const;
    bool press(const QMouseEvent& event);
    bool move(const QMouseEvent& event);
    bool release();
    void preview(const DragEffect& effect);
    void cancel();
    Drawing drawing() const;
    void stopDrawing() const;

    GanttChart& chart_;
    Document& document_;
    QAction* drawStop_;
    QAction* drawOvertime_;
    QLabel* hint_;
    std::optional<Drag> drag_;
};

} // namespace jitflow::ui
