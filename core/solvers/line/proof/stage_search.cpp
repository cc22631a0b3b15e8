#include "core/solvers/line/proof/demand.h"

#include <algorithm>
#include <deque>
#include <utility>

namespace jitflow::line {
namespace {

/// A later stage sees only when the jobs arrive. So arrivals that have failed rule out all that are no
/// sooner.
class FailedArrivals {
public:
    bool ruleOut(const JobTimes& arrivals, int jobs) const {
        return std::any_of(failed_.begin(), failed_.end(), [&](const JobTimes& other) {
            return std::equal(other.begin(), other.begin() + jobs, arrivals.begin(), std::less_equal());
        });
    }

    void add(const JobTimes& arrivals) {
        constexpr std::size_t mostRemembered = 1000;
        failed_.push_front(arrivals);
        failed_.resize(std::min(failed_.size(), mostRemembered));
    }

private:
    std::deque<JobTimes> failed_;
};

class StageSearch {
public:
    explicit StageSearch(Demand& demand)
        : demand_(demand), problem_(demand.problem()), machines_(problem_.start), plan_(emptyPlan(problem_)),
          failed_(problem_.stageCount()), failedAlone_(failed_) {}

    Finding run() {
        JobTimes arrivals{};
        for (int job = 0; job < problem_.size(); ++job)
            arrivals[job] = problem_.jobs[job].ready;
        const bool found = solve(0, arrivals, false);
        plan_.order = problem_.allJobs();
        plan_.inOrder = false;
        return demand_.finding(found, std::move(plan_));
    }

private:
    /// The filling of one stage's queues.
    struct Level {
        int stage;
        /// Whether it only looks ahead, to see if the stage could be done on its own.
        bool alone;
        /// Each job's arrival here, which becomes that at its next stage once it is placed.
        JobTimes times;
    };

    bool solve(int stage, const JobTimes& arrivals, bool alone) {
        if (stage == problem_.stageCount())
            return true;
        FailedArrivals& failed = (alone ? failedAlone_ : failed_)[stage];
        if (failed.ruleOut(arrivals, problem_.size()))
            return false;
        if (Level level{stage, alone, arrivals}; fill(level, demand_.visitors(stage)))
            return true;
        failed.add(arrivals);
        return false;
    }

    void passAlone(int stage, JobMask jobs, JobTimes& times) const {
        forEachIn(jobs & demand_.visitors(stage), [&](int job) {
            times[job] = demand_.soonestEnd(job, stage, times[job], machines_) + problem_.stage(stage).wait;
        });
    }

    /// Whether each later stage could be done on its own, were the jobs to leave this one at those times.
    bool laterStagesFit(int stage, JobTimes times) {
        while (++stage < problem_.stageCount()) {
            if (!solve(stage, times, true))
                return false;
            passAlone(stage, demand_.all(), times);
        }
        return true;
    }

    /// Fills in `ends` for the jobs that are left.
    bool isPromising(const Level& level, JobMask left, JobTimes& ends) {
        const Time wait = problem_.stage(level.stage).wait;
        JobTimes times = level.times;
        Weight tardiness = 0;
        for (int job = 0; job < problem_.size(); ++job) {
            if ((left & bitOf(job)) != 0) {
                ends[job] = demand_.soonestEnd(job, level.stage, times[job], machines_);
                if (ends[job] == never || ends[job] > demand_.latestEnd(job, level.stage))
                    return false;
                times[job] = ends[job] + wait;
            }

            tardiness += demand_.tardiness(job, level.stage, times[job] - wait);
        }
        if (!demand_.affords(tardiness) || demand_.overloads(level.stage, left, level.times, machines_))
            return false;
        if (level.alone)
            return true;
        // Looking ahead pays only where it can cut off much.
        constexpr int fewestLeftToLookAhead = 3;
        if (std::popcount(left) >= fewestLeftToLookAhead)
            return laterStagesFit(level.stage, times);
        for (int later = level.stage + 1; later < problem_.stageCount(); ++later) {
            if (demand_.overloads(later, demand_.all(), times, machines_))
                return false;
            passAlone(later, demand_.all(), times);
        }
        return true;
    }

    /// The machine that is free first takes one more job, or none from now on.
    bool fill(Level& level, JobMask left) {
        JobTimes ends{};
        if (!demand_.keepGoing() || !isPromising(level, left, ends))
            return false;
        if (left == 0)
            return level.alone || solve(level.stage + 1, level.times, false);
        const Shop::Stage& stage = problem_.stage(level.stage);
        const auto machine = static_cast<int>(
            std::min_element(machines_.begin() + stage.first, machines_.begin() + stage.last,
                             [](const MachineState& a, const MachineState& b) { return a.free < b.free; }) -
            machines_.begin());
        const MachineState state = machines_[machine];
        // Without changeovers, the machine need never stand idle through a job that ends soonest on it.
        Time idleUntil = never;
        forEachIn(stage.changeovers->empty() ? left : 0, [&](int job) {
            if (demand_.soonestEnd(job, level.stage, machine, level.times[job], state) == ends[job])
                idleUntil = std::min(idleUntil, ends[job]);
        });

        bool found = false;
        for (const int job : demand_.byUrgency(level.stage))
            if (!found && (left & bitOf(job)) != 0 && problem_.jobs[job].times[machine] != noTime)
                found = tryNext(level, left, job, machine, idleUntil);
        if (!found && idleUntil == never) {
            machines_[machine].free = never;
            found = fill(level, left);
            machines_[machine] = state;
        }
        return found;
    }

    bool tryNext(Level& level, JobMask left, int job, int machine, Time idleUntil) {
        const MachineState state = machines_[machine];
        const OpenJob& about = problem_.jobs[job];
        const Placement placement = problem_.place(about, level.stage, machine, level.times[job], state);
        if (placement.ready > idleUntil || placement.end > demand_.latestEnd(job, level.stage))
            return false;
        machines_[machine].take(about.families[level.stage], placement.end);
        const Time arrival =
            std::exchange(level.times[job], placement.end + problem_.stage(level.stage).wait);
        const bool found = fill(level, left & ~bitOf(job));
        level.times[job] = arrival;
        machines_[machine] = state;
        if (found && !level.alone)
            plan_.queues[machine].insert(plan_.queues[machine].begin(), job);
        return found;
    }

    Demand& demand_;
    const Problem& problem_;
    std::vector<MachineState> machines_;
    Plan plan_;
    /// By stage: with the stages after it, and on its own.
    std::vector<FailedArrivals> failed_;
    std::vector<FailedArrivals> failedAlone_;
};

} // namespace

Finding searchByStage(Demand& demand) {
    return StageSearch(demand).run();
}

} // namespace jitflow::line
