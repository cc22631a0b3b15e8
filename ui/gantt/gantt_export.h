#pragma once

#include "core/solvers/solve.h"
#include "ui/gantt/gantt_chart.h"

#include <QImage>
#include <QPaintDevice>
#include <QString>

namespace jitflow::ui {

/// A plan's chart for use elsewhere: on white, under its title and summary.
class GanttPicture {
public:
    /// With `view`, the picture has that chart's time range and selection.
    GanttPicture(QString title, const Solution& solution, const GanttChart* view = nullptr);

    /// As PNG, SVG or PDF. Throws io::OutputError.
    void save(const QString& path);
    QImage image();
    void paint(QCPPainter& painter, QSize size);
    QSize size() const { return {1400, chart_.comfortableHeight()}; }

private:
    void paintOn(QPaintDevice& device, QSize size);

    QString title_;
    GanttChart chart_;
};

} // namespace jitflow::ui
