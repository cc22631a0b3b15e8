#pragma once

#include "core/model/line.h"
#include "core/model/work_clock.h"

#include <optional>

namespace jitflow {

/// A machine's WorkClock under its stage's rule for breaks. An operation of no length needs no working
/// machine.
class MachineClock {
public:
    /// `unstopped` knows only the machine's stops.
    MachineClock(WorkClock working, WorkClock unstopped, Breaks breaks);

    const WorkClock& working() const { return working_; }
    /// The clock on which an operation's own time counts.
    const WorkClock& running() const { return breaks_ == Breaks::Unattended ? unstopped_ : working_; }

    Breaks breaks() const { return breaks_; }
    /// No longer operation can be done, however late it comes.
    Time longest() const { return longest_; }
    bool canEverRun(Time length) const { return length <= longest_; }
    /// When an operation that is ready then begins, and when it ends.
    Time beginFor(Time ready, Time length) const;
    Time endFor(Time ready, Time length) const {
        return running().endFor(breaks_ == Breaks::Pause ? ready : beginFor(ready, length), length);
    }
    /// The latest start that ends by `end`.
    Time startFor(Time end, Time length) const;

    void tabulate(std::int32_t horizon) { working_.tabulate(horizon); }

private:
    WorkClock working_;
    WorkClock unstopped_;
    Breaks breaks_;
    Time longest_;
};

} // namespace jitflow
