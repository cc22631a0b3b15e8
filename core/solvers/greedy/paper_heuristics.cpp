#include "core/solvers/greedy/paper_heuristics.h"

#include "core/solvers/base/sort_jobs.h"
#include "core/solvers/greedy/paper_on_lines.h"
#include "core/solvers/greedy/paper_reporter.h"

namespace jitflow {
namespace {

/// One run of F1 or F2 on a single sequence.
class GreedyRun {
public:
    GreedyRun(const SolveRequest& request, Heuristic heuristic)
        : request_(request), instance_(*request.instance), timing_(request.timing()), heuristic_(heuristic),
          reporter_(request, heuristic), times_(0, instance_.machineCount()),
          freeAt_(2, instance_.machineCount()), freeAtBest_(1, instance_.machineCount()),
          latestStarts_(instance_.machineCount()) {
        accepted_.reserve(instance_.jobCount());
        times_.reserve(instance_.jobCount());
        freeAt_.reserve(instance_.jobCount() + 2);
    }

    Proposal run() {
        for (const JobIndex job : request_.keptHead()) {
            timing_.passForward(job, freeAt_[count()], freeAt_[count() + 1]);
            accept(job);
            accepted_.back().safe = true;
        }
        const Sequence waiting = arrivalSequence(instance_, request_.openJobs(), request_.options.objective);
        for (std::size_t next = 0; next < waiting.size(); ++next) {
            instance_.prefetch(waiting[std::min(next + 8, waiting.size() - 1)]);
            if (request_.stop.stop_requested())
                rejected_.push_back(waiting[next]);
            else
                take(waiting[next]);
        }
        sortJobs(rejected_, [&](JobIndex job) { return instance_.job(job).due; });
        Sequence sequence;
        for (const Accepted& entry : accepted_)
            sequence.push_back(entry.job);
        sequence.insert(sequence.end(), rejected_.begin(), rejected_.end());
        return {.sequence = std::move(sequence), .acceptedCount = count()};
    }

private:
    /// Copied out of the instance, so that a pass reads memory in order.
    struct Accepted {
        JobIndex job;
        /// A must, or frozen.
        bool safe;
        Ratio worth;
        Time readyFirst;
        Time readyLast;
    };

    int count() const { return static_cast<int>(accepted_.size()); }
    Route routeAt(int position) const {
        return {times_[position], accepted_[position].readyFirst, accepted_[position].readyLast};
    }
    Ratio worthOf(JobIndex job) const {
        return worth(instance_, job, heuristic_, request_.options.objective);
    }

    /// A must outranks every job that is not safe itself.
    struct Claim {
        Ratio worth;
        bool must;
    };
    bool isCandidate(int position, const Claim& claim) const {
        return !accepted_[position].safe && (claim.must || accepted_[position].worth < claim.worth);
    }

    void take(JobIndex job) {
        const Time end = timing_.passForward(job, freeAt_[count()], freeAt_[count() + 1]);
        const Time lateness = end - instance_.job(job).due;
        reporter_.timed(job, end);
        if (lateness <= 0) {
            accept(job);
        } else if (const std::optional<int> position = firstHelpfulRemoval(job, lateness)) {
            const JobIndex removed = accepted_[*position].job;
            swap(*position, job);
            reporter_.swapped(removed, job, freeAt_[count()].back());
        } else {
            rejected_.push_back(job);
            reporter_.rejected(job, end);
        }
    }

    void accept(JobIndex job) {
        if (count() > 0)
            reach_ = std::max(reach_, gainLimit(accepted_.back().job, job));
        accepted_.push_back({job, instance_.steering(job).must, worthOf(job), timing_.readyFirst(job),
                             timing_.readyLast(job)});
        times_.append(instance_.times(job));
        freeAt_.resize(count() + 2);
    }

    void swap(int position, JobIndex job) {
        rejected_.push_back(accepted_[position].job);
        accepted_.erase(accepted_.begin() + position);
        times_.erase(position);
        bestKnownUntil_ = std::min(bestKnownUntil_, position);
        if (position > 0 && position < count())
            reach_ = std::max(reach_, gainLimit(accepted_[position - 1].job, accepted_[position].job));
        accept(job);
        for (; position < count(); ++position)
            timing_.passForward(routeAt(position), freeAt_[position], freeAt_[position + 1]);
    }

    /// Dropping `job` saves at most its own work, and the wait by which it held up `next`.
    Time gainLimit(JobIndex job, JobIndex next) const {
        return std::max<Time>(
            {instance_.totalTime(job),
             instance_.totalTime(job) + timing_.readyFirst(job) - timing_.readyFirst(next),
             timing_.readyLast(job) + instance_.times(job).back() - timing_.readyLast(next)});
    }

    /// Whether dropping some job might gain enough.
    bool withinReach(JobIndex job, Time lateness) {
        if (!timing_.hasCalendars())
            return lateness <= std::max(reach_, gainLimit(accepted_.back().job, job));
        freeAtBest_.resize(count() + 1);
        for (; bestKnownUntil_ < count(); ++bestKnownUntil_) {
            const std::span<Time> next = freeAtBest_[bestKnownUntil_ + 1];
            timing_.passForward(routeAt(bestKnownUntil_), freeAtBest_[bestKnownUntil_], next);
            std::transform(next.begin(), next.end(), freeAt_[bestKnownUntil_].begin(), next.begin(),
                           [](Time a, Time b) { return std::min(a, b); });
        }
        return timing_.passForward(job, freeAtBest_[count()], latestStarts_) <= instance_.job(job).due;
    }

    Time endWithout(int dropped, JobIndex job) const {
        std::vector<Time> freeAt(freeAt_[dropped].begin(), freeAt_[dropped].end());
        for (int position = dropped + 1; position < count(); ++position) {
            if (overshoot(freeAt_[position], freeAt) <= 0)
                return freeAt_[count() + 1].back();
            timing_.passForward(routeAt(position), freeAt, freeAt);
        }
        return timing_.passForward(job, freeAt, freeAt);
    }

    /// Follows the chain of operations that holds up the job on trial. Dropping a job gains at most the time
    /// by which it delays the machine on which the chain leaves it, and that rules out most passes cheaply.
    int firstThatMightHelp(const Claim& claim, Time lateness) const {
        int first = count();
        int machine = instance_.machineCount() - 1;
        for (int position = count(); position > 0;) {
            while (machine > 0 && freeAt_[position + 1][machine - 1] > freeAt_[position][machine])
                --machine;
            --position;
            if (freeAt_[position + 1][machine] - freeAt_[position][machine] >= lateness &&
                isCandidate(position, claim))
                first = position;
        }
        return first;
    }

    /// One backward pass of latest starts answers for every candidate at once. A trace wants the end that
    /// each gives, so then the pass is never skipped or cut short.
    std::optional<int> firstHelpfulRemoval(JobIndex job, Time lateness) {
        const bool tracing = reporter_.listening();
        if (count() == 0 || (!tracing && !withinReach(job, lateness)))
            return std::nullopt;
        const Claim claim{worthOf(job), instance_.steering(job).must};
        const Time due = instance_.job(job).due;
        const int lowest = tracing || timing_.hasCalendars() ? 0 : firstThatMightHelp(claim, lateness);
        std::fill(latestStarts_.begin(), latestStarts_.end(), endOfTime);
        Time held = timing_.passBackward(job, due, latestStarts_, latestStarts_);

        std::optional<int> first;
        std::vector<std::pair<int, Time>> tries;
        for (int position = count() - 1; position >= lowest && (held <= 0 || tracing); --position) {
            if (timing_.hasCalendars() && !tracing && overshoot(freeAtBest_[position + 1], latestStarts_) > 0)
                break;
            if (isCandidate(position, claim)) {
                const Time excess = std::max(held, overshoot(freeAt_[position], latestStarts_));
                if (excess <= 0) {
                    first = position;
                    // The candidates behind this one are never reached.
                    tries.clear();
                }
                if (tracing)
                    tries.emplace_back(position, due + excess);
            }
            held = std::max(held,
                            timing_.passBackward(routeAt(position), endOfTime, latestStarts_, latestStarts_));
        }
        for (auto tried = tries.rbegin(); tried != tries.rend() && !request_.stop.stop_requested(); ++tried) {
            const auto [position, end] = *tried;
            // A stop can swallow a gain or multiply it, so the excess tells only whether the job fits.
            reporter_.triedWithout(accepted_[position].job, job,
                                   timing_.hasCalendars() ? endWithout(position, job) : end);
        }
        return first;
    }

    const SolveRequest& request_;
    const Instance& instance_;
    Timing timing_;
    Heuristic heuristic_;
    PaperReporter reporter_;
    std::vector<Accepted> accepted_;
    TimeRows times_;
    /// Row k: when each machine is free after k accepted jobs. One more row holds the job on trial.
    TimeRows freeAt_;
    /// Under calendars, row k: no machine is free sooner, whichever one of the first k jobs is dropped.
    TimeRows freeAtBest_;
    int bestKnownUntil_ = 0;
    JobList rejected_;
    std::vector<Time> latestStarts_;
    /// No single removal gains more than this, so a job that is later needs no pass.
    Time reach_ = 0;
};

} // namespace

Proposal proposeF1(const SolveRequest& request) {
    return request.instance->isLine() ? runOnLine(request, Heuristic::F1)
                                      : GreedyRun(request, Heuristic::F1).run();
}

Proposal proposeF2(const SolveRequest& request) {
    return request.instance->isLine() ? runOnLine(request, Heuristic::F2)
                                      : GreedyRun(request, Heuristic::F2).run();
}

} // namespace jitflow
