#pragma once

#include "ui/gantt/gantt_scene.h"

#include <qcustomplot.h>

namespace jitflow::ui {

/// One line inside the plot, so that exports carry it too.
class GanttLegend : public QCPLayoutElement {
public:
    GanttLegend(QCustomPlot* plot, const GanttScene& scene);

    /// Lines of plain text above the legend.
    void setCaption(const QStringList& lines);

private:
    void draw(QCPPainter* painter) override;
    QSize minimumOuterSizeHint() const override;
    QSize maximumOuterSizeHint() const override;

    const GanttScene& scene_;
    QStringList caption_;
};

} // namespace jitflow::ui
