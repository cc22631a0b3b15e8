#pragma once

#include "core/model/calendar.h"

#include <vector>

namespace jitflow {

class Timetable;

/// When each operation runs if it starts as late as it can, less `buffer` of its machine's working time. The
/// queues and the jobs' finishes stay as they are in `soonest`. It has a row per job, by stage.
std::vector<Period> lateStartsOf(const Timetable& soonest, Time buffer);

} // namespace jitflow
