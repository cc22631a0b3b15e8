#include "core/solvers/sequence/proof/sequence_search.h"

#include "core/solvers/sequence/proof/dead_ends.h"
#include "core/solvers/sequence/proof/machine_windows.h"

#include <variant>

namespace jitflow {
namespace {

class SequenceSearch {
public:
    SequenceSearch(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing)
        : problem_(problem), incumbent_(incumbent), keepGoing_(keepGoing), machines_(machineWindows(problem)),
          ends_(problem.size() + 1, TimeRows(problem.size(), problem.machines())),
          state_(problem.machines() + 1), visited_(state_.size()) {}

    bool run() { return explore(JobSet::firstJobs(problem_.size()), problem_.freeAtStart(), 0); }

private:
    /// Returns false if it was stopped.
    bool explore(JobSet open, std::span<const Time> freeAt, Weight lost) {
        if (++nodes_ % 64 == 0 && !keepGoing_())
            return false;
        TimeRows& ends = ends_[path_.size()];
        // A machine is as good as busy until the first open job could start on it. Saying so makes more
        // states alike.
        std::fill(state_.begin(), state_.end(), endOfTime);
        JobSet(open).forEach([&](int job) {
            if (problem_.passForward(job, freeAt, ends[job]) > problem_.due(job)) {
                open.remove(job);
                lost += problem_.cost(job);
                return;
            }
            for (int machine = 0; machine < problem_.machines(); ++machine)
                state_[machine] =
                    std::min(state_[machine], problem_.startFor(job, machine, ends[job][machine]));
        });
        const Weight affordable = incumbent_.lost() - 1 - lost;
        if (affordable < 0)
            return true;
        if (open.empty()) {
            incumbent_.offer(path_);
            return true;
        }
        state_.back() = lost;
        if (visited_.find(open, state_) || someMachineLosesMore(open, affordable))
            return true;
        visited_.add(open, state_, {});

        for (const auto& [lag, job] : children(open, ends)) {
            path_.push_back(job);
            const bool finished = explore(open - JobSet::only(job), ends[job], lost);
            path_.pop_back();
            if (!finished)
                return false;
        }
        return true;
    }

    /// Those that leave machines idle least come first, as their states go on to outdo the others'.
    std::vector<std::pair<double, int>> children(const JobSet& open, const TimeRows& ends) const {
        std::vector<std::pair<double, int>> found;
        open.forEach([&](int job) {
            bool roomBefore = false;
            open.forEach([&](int other) {
                roomBefore = roomBefore || (other != job && fitsBefore(other, job, ends) &&
                                            (other < job || !fitsBefore(job, other, ends)));
            });
            double lag = static_cast<double>(problem_.due(job)) * 0.2 * problem_.machines();
            for (int machine = 0; machine < problem_.machines(); ++machine)
                lag += static_cast<double>(ends[job][machine] - problem_.times(job)[machine]);
            if (!roomBefore)
                found.emplace_back(lag, job);
        });
        std::sort(found.begin(), found.end());
        return found;
    }

    /// Whether `first` could run before `second` without delaying it, so that `second` need not be tried
    /// next.
    bool fitsBefore(int first, int second, const TimeRows& ends) const {
        for (int machine = 0; machine < problem_.machines(); ++machine)
            if (ends[first][machine] > problem_.startFor(second, machine, ends[second][machine]))
                return false;
        return true;
    }

    bool someMachineLosesMore(const JobSet& open, Weight affordable) {
        for (int tried = 0; tried < problem_.machines(); ++tried) {
            if (machineLosesMore(lastDecisive_, open, affordable))
                return true;
            lastDecisive_ = (lastDecisive_ + 1) % problem_.machines();
        }
        return false;
    }

    /// Lawler and Moore's programme for weighted late jobs on one machine. Large costs are rounded down to a
    /// few steps.
    bool machineLosesMore(int machine, const JobSet& open, Weight affordable) {
        const int shift =
            std::max(0, static_cast<int>(std::bit_width(static_cast<std::uint64_t>(affordable))) - 7);
        const auto steps = static_cast<int>(affordable >> shift);
        // finish[k]: the soonest that the machine is done with the jobs so far, having lost at most k.
        std::array<Time, 128> finish;
        std::fill_n(finish.begin(), steps + 1, problem_.timing().workBy(machine, state_[machine]));
        int least = 0;
        for (const OperationWindow& operation : machines_[machine]) {
            if (!open.holds(operation.job))
                continue;
            const int cost =
                static_cast<int>(std::min<Weight>(problem_.cost(operation.job) >> shift, steps + 1));
            const auto kept = [&](Time time) {
                return time + operation.length <= operation.latestEnd ? time + operation.length : endOfTime;
            };
            int lost = steps;
            for (; lost >= least + cost; --lost)
                finish[lost] = std::min(kept(finish[lost]), finish[lost - cost]);
            for (; lost >= least; --lost)
                finish[lost] = kept(finish[lost]);
            while (finish[least] == endOfTime)
                if (++least > steps)
                    return true;
        }
        return false;
    }

    const ReducedProblem& problem_;
    Incumbent& incumbent_;
    const KeepGoing& keepGoing_;
    std::vector<std::vector<OperationWindow>> machines_;
    /// By depth and job: its ends if it came next.
    std::vector<TimeRows> ends_;
    /// When each machine is free, and then the cost lost.
    std::vector<Time> state_;
    DeadEnds<std::monostate> visited_;
    OnTimeSequence path_;
    std::int64_t nodes_ = 0;
    int lastDecisive_ = 0;
};

} // namespace

void proveBySequence(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing) {
    if (SequenceSearch(problem, incumbent, keepGoing).run())
        incumbent.raiseBound(incumbent.lost());
}

} // namespace jitflow
