#include "ui/gantt/time_ticker.h"

#include "core/io/values/dates.h"
#include "core/io/wording/values.h"

#include <QFontMetrics>

namespace jitflow::ui {

RoundTimes::RoundTimes(const Instance& instance, double leastApart) {
    double unit = 1;
    if (instance.dating()) {
        const auto minute = static_cast<double>(instance.timeScale().factor());
        offset_ = instance.dating()->minuteOfWeek() * minute;
        for (const int minutes : {1, 5, 15, 30, 60, 120, 180, 360, 720, minutesPerDay, 2 * minutesPerDay}) {
            if (step_ = minutes * minute; step_ >= leastApart)
                return;
        }
        unit = minutesPerWeek * minute;
    }
    const double decade = unit * std::pow(10.0, std::floor(std::log10(std::max(1.0, leastApart / unit))));
    for (const double multiple : {10, 5, 2, 1})
        if (multiple * decade >= leastApart)
            step_ = multiple * decade;
}

void TimeTicker::generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/,
                          int /*precision*/, QVector<double>& ticks, QVector<double>* /*subTicks*/,
                          QVector<QString>* labels) {
    ticks.clear();
    if (labels)
        labels->clear();
    if (scene_.empty())
        return;
    const Instance& instance = scene_.instance();
    const QFontMetrics metrics(axis_.tickLabelFont());
    const double room = metrics.horizontalAdvance(label(range.upper, true)) +
                        (instance.dating() ? 0.3 : 3.0) * metrics.height();
    // Ticks are made before the layout, so the axis does not know its new width yet.
    const int width = axis_.parentPlot()->viewport().width() - axis_.axisRect()->margins().left();
    const RoundTimes times(instance,
                           range.size() * room / std::max(1, width) * (instance.dating() ? 0.75 : 1));
    const double first = times.atOrAfter(std::max(0.0, range.lower));
    for (int index = 0; index < 200 && first + index * times.step() <= range.upper; ++index)
        ticks << first + index * times.step();
    if (!labels)
        return;
    for (const double tick : ticks)
        *labels << label(tick, false);
    if (!ticks.isEmpty() &&
        std::all_of(labels->begin(), labels->end(), [](const QString& text) { return text.contains(u':'); }))
        labels->front() = label(first, true);
}

QString TimeTicker::label(double tick, bool needsDay) const {
    const Instance& instance = scene_.instance();
    if (!instance.dating() || needsDay)
        return io::timeText(instance, std::llround(tick));
    const auto [day, rest] =
        io::splitMoment(io::momentOf(*instance.dating(), std::llround(tick), instance.timeScale()));
    return rest == 0 ? io::dayText(*instance.dating(), day)
                     : io::clockText(static_cast<int>(rest / io::momentsPerMinute));
}

} // namespace jitflow::ui
