#pragma once

#include "ui/gantt/gantt_scene.h"

#include <qcustomplot.h>

namespace jitflow::ui {

/// It lies inside the plot, so that exports carry it too.
class GanttLegend : public QCPLayoutElement {
public:
    GanttLegend(QCustomPlot* plot, const GanttScene& scene);

    /// Lines of plain text above the legend.
    void setCaption(const QStringList& lines);

    /// Keeps clear of so much at the right.
    void leaveRoomForTools(int width) { toolsWidth_ = width; }

private:
    /// One sample with its text, and its place in the legend.
    struct Entry {
        QString text;
        std::function<void(QPainter&, const QRectF&)> drawSample;
        /// With the gap before the text, in sample heights.
        double sampleWidth = 2.3;
        /// Not one that comes with a click, as the lanes would move under the pointer.
        bool mayStartLine = true;
        double left = 0;
        int line = 0;
    };
    static constexpr int margin = 8;

    QList<Entry> entries() const;
    QList<Entry> placedEntries() const;
    int lineHeight() const { return parentPlot()->fontMetrics().height() + 6; }
    double sampleHeight() const { return 0.75 * parentPlot()->fontMetrics().height(); }

    void draw(QCPPainter* painter) override;
    QSize minimumOuterSizeHint() const override;
    QSize maximumOuterSizeHint() const override;

    const GanttScene& scene_;
    QStringList caption_;
    int toolsWidth_ = 0;
};

} // namespace jitflow::ui
