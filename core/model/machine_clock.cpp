#include "core/model/machine_clock.h"

#include <utility>

namespace jitflow {

MachineClock::MachineClock(WorkClock working, WorkClock unstopped, Breaks breaks)
    : working_(std::move(working)), unstopped_(std::move(unstopped)), breaks_(breaks),
      longest_(breaks == Breaks::Whole ? working_.longestShift() : endOfTime) {}

Time MachineClock::beginFor(Time ready, Time length) const {
    if (length == 0)
        return ready;
    Time start = working_.resumeFrom(ready);
    while (breaks_ == Breaks::Whole && working_.endFor(start, length) != start + length)
        start = working_.resumeFrom(working_.firstWorkIn({start, start + length}).until);
    return start;
}

Time MachineClock::startFor(Time end, Time length) const {
    Time start = running().startFor(end, length);
    if (breaks_ == Breaks::Unattended && length > 0)
        return working_.timeFor(working_.workBy(start + 1)) - 1;
    while (breaks_ == Breaks::Whole && working_.endFor(start, length) != start + length)
        start = working_.startFor(working_.firstWorkIn({start, start + length}).until, length);
    return start;
}

} // namespace jitflow
