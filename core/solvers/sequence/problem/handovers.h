#pragma once

#include "core/model/instance_data.h"
#include "core/model/work_clock.h"

#include <span>

namespace jitflow {

/// Carries a time from one machine's work clock to its neighbour's. With each machine's times on its own
/// clock, only a job's step from one calendar to another needs a look into a table. That is exact as long as
/// every operation takes time.
class Handovers {
public:
    /// A table that holds its end values beyond its ends. It is null where two machines share a calendar.
    struct Table {
        const std::int32_t* values = nullptr;
        std::int32_t last = 0;
    };

    /// Exact for all that happens before `horizon`. What comes later stays later.
    Handovers(std::span<const Machine> machines, std::span<const WorkClock> clocks, Time horizon);
    Handovers(const Handovers&) = delete;
    Handovers(Handovers&&) = default;

    /// By machine, and by an end on the machine before: the job's arrival.
    const Table* forward() const { return forward_.data(); }
    /// By machine, and by a start on it plus 1: the latest end on the machine before.
    const Table* backward() const { return backward_.data(); }

private:
    std::vector<std::vector<std::int32_t>> storage_;
    std::vector<Table> forward_;
    std::vector<Table> backward_;
};

} // namespace jitflow
