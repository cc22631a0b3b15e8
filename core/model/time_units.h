#pragma once

#include "core/model/calendar.h"

namespace jitflow {

/// Millionths of one unit as millionths of another, rounded. Throws InputError past the limit of values.
Time convertTime(Time value, TimeUnit from, TimeUnit to);

} // namespace jitflow
