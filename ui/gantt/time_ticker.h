#pragma once

#include "ui/gantt/gantt_scene.h"

#include <qcustomplot.h>

namespace jitflow::ui {

/// Labels an axis that counts an instance's smallest steps, with as many ticks as have room.
class TimeTicker : public QCPAxisTicker {
public:
    TimeTicker(const QCPAxis& axis, const GanttScene& scene) : axis_(axis), scene_(scene) {}

private:
    double getTickStep(const QCPRange& range) override;
    int getSubTickCount(double /*step*/) override { return 0; }
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override;

    const QCPAxis& axis_;
    const GanttScene& scene_;
};

} // namespace jitflow::ui
