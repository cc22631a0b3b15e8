#pragma once

#include "core/io/values/dates.h"
#include "core/timing/timetable.h"

#include <QDateTime>

namespace jitflow::ui {

/// The present minute in the plan's time, if it lies between the plan's now and its end.
inline std::optional<Time> timeOnWallClock(const Timetable& plan) {
    const Instance& instance = plan.instance();
    if (!instance.dating())
        return std::nullopt;
    const QDateTime present = QDateTime::currentDateTime();
    const Time time = instance.dating()->midnightOf(io::dayNumber(present.date()), instance.timeScale()) +
                      present.time().msecsSinceStartOfDay() / 60'000 * instance.timeScale().factor();
    return time >= instance.data().now && time <= plan.makespan() ? std::optional(time) : std::nullopt;
}

} // namespace jitflow::ui
