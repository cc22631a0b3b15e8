#include "core/solvers/sequence/search/starting_sequence.h"

#include "core/solvers/base/sort_jobs.h"

#include <cmath>
#include <numeric>
#include <queue>

namespace jitflow {
namespace {

/// The first sequence treats the line as one machine. Its "slowness" is how many times as long as their work
/// the jobs take there, which allows for the idle time of the real machines.
struct StartParams {
    /// A machine counts by its share of the greatest load, to this power, so that only busy ones matter.
    int loadExponent = 8;
    /// How many of the ready jobs that are due first compete for the next place.
    std::size_t shortlistLength = 16;
    /// What a step of slack counts against a job there, in steps of idle time.
    double slackPrice = 0.01;
    /// The first slowness is 1 + idleAllowance / √jobs, as idle time evens out in a long sequence.
    double idleAllowance = 1.5;
    double mostFirstAllowance = 0.3;
    /// Rounds of trying a slower and a faster machine, and what the step is multiplied by when the slower one
    /// is better, the faster one, or neither.
    int slownessTrials = 4;
    double stepAfterSlower = 1.5;
    double stepAfterFaster = 0.5;
    double stepAfterNeither = 0.4;
};
constexpr StartParams startParams;

/// Job numbers rise with due dates, so the top is the job that is due first.
using DueQueue = std::priority_queue<int, std::vector<int>, std::greater<>>;

class StartBuilder {
public:
    StartBuilder(const ReducedProblem& problem, const KeepGoing& keepGoing)
        : problem_(problem), keepGoing_(keepGoing), byReadiness_(problem.size()), readyAt_(problem.size()),
          lengths_(problem.size()) {
        // Busy machines decide how much room a job takes.
        std::vector<double> loads(problem.machines());
        for (int job = 0; job < problem.size(); ++job)
            for (int machine = 0; machine < problem.machines(); ++machine)
                loads[machine] += static_cast<double>(problem.times(job)[machine]);
        bottleneck_ = static_cast<int>(std::max_element(loads.begin(), loads.end()) - loads.begin());
        const double busiest = std::max(1.0, loads[bottleneck_]);
        for (const double load : loads)
            importance_.push_back(std::pow(load / busiest, startParams.loadExponent));
        const double total = std::max(1.0, std::accumulate(importance_.begin(), importance_.end(), 0.0));
        for (double& share : importance_)
            share /= total;

        for (int job = 0; job < problem.size(); ++job) {
            lengths_[job] =
                std::inner_product(importance_.begin(), importance_.end(), problem.times(job).begin(), 0.0);
            readyAt_[job] = problem.entryAt(job);
        }
        std::iota(byReadiness_.begin(), byReadiness_.end(), 0);
        sortJobs(byReadiness_, [&](int job) { return readyAt_[job]; });
    }

    OnTimeSequence build(double slowness) const { return dispatch(choose(slowness)); }

private:
    /// The single machine that stands for the line works when the bottleneck does.
    double onClock(Time time) const {
        return static_cast<double>(problem_.timing().workBy(bottleneck_, time));
    }

    /// After Moore and Hodgson: when a job would be late, the one with least cost for its length gives way.
    std::vector<bool> choose(double slowness) const {
        std::vector<bool> chosen(problem_.size());
        DueQueue ready;
        std::priority_queue<std::pair<double, int>> busyPeriod;
        double now = 0;
        for (auto next = byReadiness_.begin(); next != byReadiness_.end() || !ready.empty();) {
            if (ready.empty() && onClock(readyAt_[*next]) > now) {
                now = onClock(readyAt_[*next]);
                busyPeriod = {};
            }
            for (; next != byReadiness_.end() && onClock(readyAt_[*next]) <= now; ++next)
                ready.push(*next);
            const int job = ready.top();
            ready.pop();
            if (job % 4096 == 0 && !keepGoing_())
                break;
            chosen[job] = true;
            now += slowness * lengths_[job];
            busyPeriod.emplace(lengths_[job] / static_cast<double>(problem_.cost(job)), job);
            const double latest = onClock(problem_.due(job)) - static_cast<double>(problem_.work(job)) +
                                  slowness * lengths_[job];
            while (chosen[job] && now > latest) {
                const int dropped = busyPeriod.top().second;
                busyPeriod.pop();
                chosen[dropped] = false;
                now -= slowness * lengths_[dropped];
            }
        }
        return chosen;
    }

    /// Of the few ready jobs that are due first, takes the one that leaves machines idle least.
    OnTimeSequence dispatch(const std::vector<bool>& chosen) const {
        OnTimeSequence sequence;
        DueQueue ready;
        std::vector<int> shortlist;
        std::vector<Time> freeAt(problem_.freeAtStart().begin(), problem_.freeAtStart().end());
        std::vector<Time> ends(problem_.machines());
        auto next = byReadiness_.begin();
        while ((next != byReadiness_.end() || !ready.empty() || !shortlist.empty()) &&
               (sequence.size() % 256 != 0 || keepGoing_())) {
            for (; next != byReadiness_.end() &&
                   (readyAt_[*next] <= freeAt.front() || (ready.empty() && shortlist.empty()));
                 ++next)
                if (chosen[*next])
                    ready.push(*next);
            refill(shortlist, ready);

            if (const std::optional<int> best = takeLeastWasteful(shortlist, freeAt, ends)) {
                problem_.passForward(*best, freeAt, freeAt);
                sequence.push_back(*best);
            }
        }
        return sequence;
    }

    static void refill(std::vector<int>& shortlist, DueQueue& ready) {
        constexpr std::size_t length = startParams.shortlistLength;
        while (!ready.empty() && (shortlist.size() < length || ready.top() < shortlist.back())) {
            shortlist.insert(std::upper_bound(shortlist.begin(), shortlist.end(), ready.top()), ready.top());
            ready.pop();
            if (shortlist.size() > length) {
                ready.push(shortlist.back());
                shortlist.pop_back();
            }
        }
    }

    /// Jobs that can no longer be on time leave the list too.
    std::optional<int> takeLeastWasteful(std::vector<int>& shortlist, std::span<const Time> freeAt,
                                         std::span<Time> ends) const {
        std::optional<int> best;
        double least = std::numeric_limits<double>::infinity();
        std::erase_if(shortlist, [&](int job) {
            const Time slack = problem_.due(job) - problem_.passForward(job, freeAt, ends);
            // What the machines have done so far is the same for all, so their idle time shows in their ends.
            double waste = startParams.slackPrice * static_cast<double>(slack) - lengths_[job];
            for (int machine = 0; machine < problem_.machines(); ++machine)
                waste += importance_[machine] *
                         static_cast<double>(problem_.timing().workBy(machine, ends[machine]));
            if (slack >= 0 && waste < least) {
                least = waste;
                best = job;
            }
            return slack < 0;
        });
        std::erase(shortlist, best);
        return best;
    }

    const ReducedProblem& problem_;
    const KeepGoing& keepGoing_;
    std::vector<int> byReadiness_;
    std::vector<Time> readyAt_;
    std::vector<double> importance_;
    std::vector<double> lengths_;
    int bottleneck_ = 0;
};

double firstSlowness(const ReducedProblem& problem) {
    return 1 +
           std::min(startParams.mostFirstAllowance, startParams.idleAllowance / std::sqrt(problem.size()));
}

} // namespace

void buildFirstSequence(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing) {
    incumbent.offer(StartBuilder(problem, keepGoing).build(firstSlowness(problem)));
}

void buildStartingSequence(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing) {
    if (incumbent.proven() || !keepGoing())
        return;
    const StartBuilder builder(problem, keepGoing);
    double slowness = firstSlowness(problem);
    Weight least = problem.totalCost() + 1;
    const auto improves = [&](double trial) {
        if (!keepGoing())
            return false;
        const OnTimeSequence sequence = builder.build(trial);
        incumbent.offer(sequence);
        if (problem.lostBy(sequence) >= least)
            return false;
        least = problem.lostBy(sequence);
        slowness = trial;
        return true;
    };
    improves(slowness);
    double step = slowness - 1;
    for (int trials = 0; trials < startParams.slownessTrials; ++trials) {
        if (improves(slowness + step))
            step *= startParams.stepAfterSlower;
        else
            step *=
                improves(slowness - step / 2) ? startParams.stepAfterFaster : startParams.stepAfterNeither;
    }
}

} // namespace jitflow
