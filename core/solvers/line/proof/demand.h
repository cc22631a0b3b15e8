#pragma once

#include "core/solvers/base/answer.h"
#include "core/solvers/base/portfolio.h"
#include "core/solvers/line/problem/plan.h"

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

namespace jitflow::line {

/// Branch and bound takes no more jobs than fit a JobMask.
inline constexpr int mostJobsProven = 32;
using JobMask = std::uint32_t;
using JobTimes = std::array<Time, mostJobsProven>;

inline JobMask bitOf(int job) {
    return JobMask{1} << job;
}

template <typename Visit>
void forEachIn(JobMask jobs, const Visit& visit) {
    for (; jobs != 0; jobs &= jobs - 1)
        visit(std::countr_zero(jobs));
}

/// An answer, and for Yes the plan that shows it.
struct Finding {
    Answer answer = Answer::Unknown;
    Plan plan = {};
};

/// A question for branch and bound: can all of a problem's jobs keep their deadlines, with no more than so
/// much weighted tardiness? It also holds what rules a partial plan out.
class Demand {
public:
    Demand(const Problem& problem, Weight mostTardiness, const KeepGoing& keepGoing);

    const Problem& problem() const { return problem_; }
    JobMask all() const { return all_; }
    JobMask visitors(int stage) const { return visitors_[stage]; }
    /// The stage's jobs, by their latest ends there.
    const std::vector<int>& byUrgency(int stage) const { return byUrgency_[stage]; }
    Time latestEnd(int job, int stage) const { return latestEnds_[stage][job]; }
    /// At least this, if its operation there ends then.
    Weight tardiness(int job, int stage, Time end) const;
    bool affords(Weight tardinessCost) const { return tardinessCost <= mostTardiness_; }

    /// On that machine, whatever goes between. A machine that is free `never` takes no more jobs.
    Time soonestEnd(int job, int stage, int machine, Time arrival, MachineState state) const;
    /// On any of `machines`, which are those of the whole line.
    Time soonestEnd(int job, int stage, Time arrival, std::span<const MachineState> machines) const;
    /// Whether some of these jobs have more work at the stage than fits between their arrivals and latest
    /// ends.
    bool overloads(int stage, JobMask jobs, const JobTimes& arrivals,
                   std::span<const MachineState> machines) const;

    /// Counts a node of the search.
    bool keepGoing();
    Finding finding(bool found, Plan plan) const;

private:
    const Problem& problem_;
    Weight mostTardiness_;
    const KeepGoing& keepGoing_;
    bool monotone_;
    JobMask all_ = 0;
    /// These four are by stage.
    std::vector<JobMask> visitors_;
    std::vector<std::vector<int>> byUrgency_;
    std::vector<JobTimes> latestEnds_;
    std::vector<JobTimes> tails_;
    std::int64_t nodes_ = 0;
    bool stopped_ = false;
};

/// Tries all queues, one stage after another.
Finding searchByStage(Demand& demand);
/// Tries all plans in one order, one job after another.
Finding searchByJob(Demand& demand);

} // namespace jitflow::line
