#pragma once

#include "ui/gantt/gantt_scene.h"

#include <QChar>
#include <QLocale>
#include <QString>
#include <QVector>
#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

namespace jitflow::ui {

/// Round times of a plan: multiples of 1, 2 or 5 times a power of ten, or with dates, of round minutes,
/// hours, days or weeks.
class RoundTimes {
public:
    /// The finest that are at least this many steps apart.
    RoundTimes(const Instance& instance, double leastApart);

    double step() const { return step_; }
    double atOrAfter(double time) const { return std::ceil((time + offset_) / step_) * step_ - offset_; }
    Time nearest(double time) const { return std::max<Time>(0, std::llround(atOrAfter(time - step_ / 2))); }

private:
    double step_ = 1;
    double offset_ = 0;
};

/// Labels an axis that counts an instance's smallest steps, with as many ticks as have room.
class TimeTicker : public QCPAxisTicker {
public:
    TimeTicker(const QCPAxis& axis, const GanttScene& scene) : axis_(axis), scene_(scene) {}

private:
    void generate(const QCPRange& range, const QLocale& locale, QChar format, int precision,
                  QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* labels) override;
    /// Where idle time is hidden: days first, and then the hours that have room.
    void placeUnevenTicks(const TimeMap& map, double room, QVector<double>& ticks,
                          QVector<QString>* labels) const;
    /// With dates: the day at midnight, and otherwise the time of day.
    QString label(double tick, bool needsDay) const;

    const QCPAxis& axis_;
    const GanttScene& scene_;
};

} // namespace jitflow::ui
