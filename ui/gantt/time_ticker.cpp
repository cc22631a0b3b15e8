#include "ui/gantt/time_ticker.h"

#include "core/io/values/dates.h"
#include "core/io/wording/values.h"

#include <QFontMetrics>

#include <map>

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
    if (!scene_.scale.even()) {
        placeUnevenTicks({scene_.scale, range.lower, range.upper, 0, std::max(1.0, 1.0 * width)}, 0.75 * room,
                         ticks, labels);
        return;
    }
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

void TimeTicker::placeUnevenTicks(const TimeMap& map, double room, QVector<double>& ticks,
                                  QVector<QString>* labels) const {
    const Instance& instance = scene_.instance();
    const auto day = static_cast<double>(minutesPerDay * instance.timeScale().factor());
    std::map<double, double> byPixel;
    for (const double apart :
         {std::max(day, 0.4 * room * (map.to - map.from) / map.width), room / map.pixelsPerStep()}) {
        const RoundTimes times(instance, apart);
        const double first = times.atOrAfter(std::max(0.0, map.from));
        for (int index = 0;
             index < 1000 && first + index * times.step() <= map.to && (apart >= day || times.step() < day);
             ++index) {
            const double time = first + index * times.step();
            const double x = map.exactX(time);
            const auto next = byPixel.lower_bound(x - room);
            if (scene_.scale.shows(
                    {std::llround(time),
                     std::llround(time + (times.step() < day ? 1 : std::min(times.step(), day)))}) &&
                (next == byPixel.end() || next->first >= x + room))
                byPixel[x] = time;
        }
    }
    const bool anyDay = std::any_of(byPixel.begin(), byPixel.end(), [&](const auto& tick) {
        return !label(tick.second, false).contains(u':');
    });
    // The axis itself is even, so each tick goes where its time is drawn.
    for (const auto& [x, time] : byPixel) {
        if (labels)
            *labels << label(time, !anyDay && ticks.isEmpty());
        ticks << map.from + x / map.width * (map.to - map.from);
    }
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
