#pragma once

#include "core/timing/timetable.h"

namespace jitflow {

/// Why a job that was on time is not any more. Its indices are those of the later plan.
struct Slippage {
    /// What has changed, with the job itself or with one that holds it up.
    enum class Cause {
        New,
        DueSooner,
        ReleasedLater,
        MoreWork,
        RanLate,   ///< A recorded operation ends later than it was planned to.
        NotBegun,  ///< An operation should have begun by now.
        Displaced, ///< None of these: it merely comes later.
    };

    JobIndex job = {};
    Cause cause = Cause::Displaced;
    /// Whose operation it is, and where.
    JobIndex culprit = {};
    MachineIndex machine = {};
    /// By how much the date, the work or the operation's end has moved.
    Time amount = 0;
};

/// For two plans on one shop and start, whose jobs are matched by name. Only the first `mostExplained` get
/// their causes.
std::vector<Slippage> findSlippage(const Timetable& before, const Timetable& after,
                                   std::size_t mostExplained);

} // namespace jitflow
