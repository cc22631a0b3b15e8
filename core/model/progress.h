#pragma once

#include "core/model/calendar.h"
#include "core/model/indices.h"

#include <optional>
#include <string>
#include <vector>

namespace jitflow {

/// What has been reported of one operation. It stays so, whatever the plan or the calendar says.
struct Record {
    /// How far it has got.
    enum class State {
        ChangingOver, ///< Only its changeover has begun, at `start`.
        Running,
        Finished
    };

    JobIndex job = {};
    MachineIndex machine = {};
    State state = State::Finished;
    /// These two may lie before the plan's start.
    Time start = 0;
    Time end = 0;
    /// For one that is running: the working time that it still needs. By default, what is left of its planned
    /// time.
    std::optional<Time> remaining = {};

    bool operator==(const Record&) const = default;
};

constexpr auto keywords(Record::State /*tag*/) {
    return std::to_array<std::string_view>({"changing-over", "running", "finished"});
}

/// An order that is finished, and has left the plan.
struct Delivery {
    /// One of its operations, by names that outlast changes to the shop.
    struct Work {
        std::string machine;
        Period period;

        bool operator==(const Work&) const = default;
    };

    std::string name;
    std::optional<Time> due = {};
    Time finish = 0;
    std::vector<Work> work = {};

    bool onTime() const { return finish <= due.value_or(finish); }
    bool operator==(const Delivery&) const = default;
};

} // namespace jitflow
