#pragma once

#include "core/timing/schedule.h"

#include <array>
#include <optional>
#include <vector>

namespace jitflow {

/// One way in which the data of two plans differ. Jobs and machines are matched by name.
struct InputDifference {
    /// Which value differs.
    enum class Kind {
        Dating,
        Freeze,
        Machine,
        Route,
        Calendar,
        Job,
        Earliest,
        Due,
        Cost,
        Release,
        Work,
        Must,
        Frozen,
        FixedStart,
        Note,
        Overtaking,
        StageRules,
        Changeovers,
        MachineRules,
        JobFamily,
        Spread,
        LateStarts,
        Cap,
        Now,
        Progress
    };

    Kind kind = Kind::Job;
    /// In the first plan and in the second. One is absent where that plan lacks it.
    std::array<std::optional<JobIndex>, 2> job = {};
    /// A stage or a machine, or for a note its column.
    std::array<std::optional<int>, 2> column = {};
};

/// How two plans differ, in their data and in what becomes of their jobs.
struct Comparison {
    /// Both lists are cut off at the `most` that was asked for; the counts are not.
    std::vector<InputDifference> inputs;
    std::int64_t inputCount = 0;
    /// Jobs of both plans that end at another time or with another status; those with another status first.
    std::vector<std::array<JobIndex, 2>> outcomes;
    std::int64_t outcomeCount = 0;
};

Comparison compare(const Schedule& first, const Schedule& second, std::size_t most);

/// Who changes sides when one instance's jobs, or an edited copy's, are timed anew.
struct StatusChanges {
    JobList turnedOnTime;
    JobList turnedLate;
    JobList turnedEarly;
};

StatusChanges statusChanges(const Timetable& before, const Timetable& after);

} // namespace jitflow
