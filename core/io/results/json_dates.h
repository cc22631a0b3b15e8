#pragma once

#include "core/io/text/json.h"
#include "core/io/values/dates.h"
#include "core/model/instance.h"

#include <string>

namespace jitflow::io {

/// In a plan with dates, the numbers of a JSON result count minutes from its start.
inline void appendDating(JsonMembers& json, const Instance& instance) {
    if (!instance.dating())
        return;
    json.string("time_origin", isoMoment(instance.dating()->start * momentsPerMinute, 'T'));
    json.string("time_unit", keyword(TimeUnit::Minute));
}

inline std::string jsonDate(const Instance& instance, Time time) {
    return isoMoment(momentOf(*instance.dating(), time, instance.timeScale()), 'T');
}

} // namespace jitflow::io
