#pragma once

#include "core/solvers/goals/setting.h"

namespace jitflow::goals {

/// How far a goal is pursued. It is given up sooner if the search stalls.
struct Effort {
    double seconds = 0;
    /// For each thread. With them and endless seconds, one seed gives one result.
    std::optional<std::int64_t> steps = {};
    /// No plan has less of the measure.
    double floor = 0;
    /// Where some of the walks start, unless it is the best plan at once. It need not keep the goal's limits.
    SchedulePtr otherStart = {};
    /// Called with each better plan, on the caller's thread.
    std::function<void(const SchedulePtr&)> onBetter = {};
};

/// Improves whole plans of one request, a goal at a time. It believes no walk, but measures each result anew.
class Pursuit {
public:
    /// Moves count from `present`. The request must outlive it.
    Pursuit(const SolveRequest& request, SchedulePtr present);

    /// In the instance's smallest steps. Expected is from other samples than the walks use, or estimateRisk()
    /// does.
    double measure(const Schedule& schedule, Measure what) const;
    /// `best` keeps the musts and caps, and so does the result.
    SchedulePtr pursue(SchedulePtr best, const Goal& goal, const Effort& effort);

    const Setting& setting();

private:
    class Rounds;

    const SolveRequest& request_;
    SchedulePtr present_;
    /// Made on first use.
    std::optional<Setting> setting_;
};

/// Whether a walk gets anywhere in a plan of this size.
bool isSmallEnoughToPursue(const Instance& instance);

} // namespace jitflow::goals
