#pragma once

#include "core/model/calendar.h"

#include <QString>

#include <vector>

namespace jitflow::io {

/// What a user types for machines that never rest.
inline constexpr const char* aroundTheClock = "24/7";

/// Reads "Mon-Fri 06:00-22:00", "Mo-Do 6-12, 13-17; Fr 6-12" and the like, with days in English, German or
/// French. `aroundTheClock` gives no shifts. Throws InputError.
std::vector<Shift> parseShifts(const QString& text);
/// What that reads back, in English. It is empty for no shifts.
QString shiftsEntry(const std::vector<Shift>& shifts);

} // namespace jitflow::io
