#include "core/solvers/greedy/paper_heuristics.h"

#include "core/solvers/greedy/paper_rules.h"
#include "core/solvers/sort_jobs.h"

namespace jitflow {
namespace {

class GreedyRun {
public:
    GreedyRun(const SolveRequest& request, Heuristic heuristic)
        : request_(request), instance_(*request.instance), timing_(request.timing()), heuristic_(heuristic),
          freeAt_(2, instance_.machineCount()), latestStarts_(instance_.machineCount()) {
        freeAt_.reserve(instance_.jobCount() + 2);
    }

    Proposal run() {
        for (const JobIndex job : arrivalOrder(instance_, request_.options.objective)) {
            if (request_.stop.stop_requested())
                rejected_.push_back(job);
            else
                take(job);
        }
        sortJobs(rejected_, [&](JobIndex job) { return instance_.job(job).due; });
        const auto acceptedCount = static_cast<int>(accepted_.size());
        accepted_.insert(accepted_.end(), rejected_.begin(), rejected_.end());
        return {.order = std::move(accepted_), .acceptedCount = acceptedCount};
    }

private:
    void take(JobIndex job) {
        const Time end = timing_.advance(job, freeAt_[accepted_.size()], freeAt_[accepted_.size() + 1]);
        const Time lateness = end - instance_.job(job).due;
        if (lateness <= 0) {
            accept(job);
            return;
        }
        const bool withinReach =
            !accepted_.empty() && lateness <= std::max(reach_, gainLimit(accepted_.back(), job));
        if (const std::optional<int> position = withinReach ? firstHelpfulRemoval(job) : std::nullopt)
            swap(*position, job);
        else
            rejected_.push_back(job);
    }

    void accept(JobIndex job) {
        if (!accepted_.empty())
            reach_ = std::max(reach_, gainLimit(accepted_.back(), job));
        accepted_.push_back(job);
        freeAt_.resize(accepted_.size() + 2);
    }

    void swap(int position, JobIndex job) {
        rejected_.push_back(accepted_[position]);
        accepted_.erase(accepted_.begin() + position);
        if (position > 0 && position < std::ssize(accepted_))
            reach_ = std::max(reach_, gainLimit(accepted_[position - 1], accepted_[position]));
        accept(job);
        for (; position < std::ssize(accepted_); ++position)
            timing_.advance(accepted_[position], freeAt_[position], freeAt_[position + 1]);
    }

    /// Dropping `job` saves at most its own work, and the wait by which it held up `next`.
    Time gainLimit(JobIndex job, JobIndex next) const {
        return std::max<Time>(
            {instance_.totalTime(job),
             instance_.totalTime(job) + timing_.readyFirst(job) - timing_.readyFirst(next),
             timing_.readyLast(job) + instance_.times(job).back() - timing_.readyLast(next)});
    }

    /// One backward pass of latest starts answers for every candidate at once.
    std::optional<int> firstHelpfulRemoval(JobIndex job) {
        const Objective objective = request_.options.objective;
        const Ratio jobWorth = worth(instance_, job, heuristic_, objective);
        std::fill(latestStarts_.begin(), latestStarts_.end(), endOfTime);
        Time held = timing_.retreat(job, instance_.job(job).due, latestStarts_, latestStarts_);

        std::optional<int> first;
        for (int position = static_cast<int>(accepted_.size()) - 1; position >= 0 && held <= 0; --position) {
            const JobIndex other = accepted_[position];
            if (worth(instance_, other, heuristic_, objective) < jobWorth &&
                overshoot(freeAt_[position], latestStarts_) <= 0)
                first = position;
            held = std::max(held, timing_.retreat(other, endOfTime, latestStarts_, latestStarts_));
        }
        return first;
    }

    const SolveRequest& request_;
    const Instance& instance_;
    Timing timing_;
    Heuristic heuristic_;
    Order accepted_;
    Order rejected_;
    /// Row k: when each machine is free after k accepted jobs. One more row holds the job on trial.
    TimeRows freeAt_;
    std::vector<Time> latestStarts_;
    /// No single removal gains more than this, so a job that is later needs no pass.
    Time reach_ = 0;
};

} // namespace

Proposal proposeF1(const SolveRequest& request) {
    return GreedyRun(request, Heuristic::F1).run();
}

Proposal proposeF2(const SolveRequest& request) {
    return GreedyRun(request, Heuristic::F2).run();
}

} // namespace jitflow
