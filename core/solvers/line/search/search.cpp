#include "core/solvers/line/search/search.h"

#include "core/solvers/line/search/annealer.h"
#include "core/solvers/line/search/search_params.h"
#include "core/solvers/line/search/sections.h"

#include <algorithm>
#include <utility>

namespace jitflow::line {
namespace {

/// A stretch of the allowance, in its unit.
struct Phase {
    double from;
    double until;
    /// How far the cooling is at its start.
    double firstProgress = 0;

    double progressAt(double spent) const {
        return std::min(1.0, firstProgress + (1 - firstProgress) * (spent - from) / (until - from));
    }
};

class Search {
public:
    Search(const Problem& problem, const SearchStart& start, Incumbent& incumbent, Allowance allowance,
           std::uint64_t seed, int rank, const KeepGoing& keepGoing)
        : problem_(problem), incumbent_(incumbent), allowance_(allowance),
          random_(Random(seed).next() + rank), rank_(rank), keepGoing_(keepGoing), bound_(start.bound),
          best_(start.best), inOrder_(start.inOrder), least_(penaltyOf(problem, best_)),
          leastInOrder_(inOrder_ ? penaltyOf(problem, *inOrder_) : infeasible) {}

    void run(int threads) {
        const bool large = searchesInSections(problem_);
        const double total = allowance_.steps ? static_cast<double>(*allowance_.steps) : allowance_.seconds;
        // Short coolings come first, in case the search is stopped. A large plan has no time for them.
        const double stepsPerSecond = allowance_.steps ? 20'000 : 1;
        double length = large ? 10 * stepsPerSecond : std::min(total / 21, 0.5 * stepsPerSecond);
        for (; spent() < total && going(); length *= 4) {
            const double from = spent();
            const double until = total - from < 4.5 * length ? total : from + length;
            cool(from, until, until == total, threads);
        }
    }

private:
    void cool(double from, double until, bool last, int threads) {
        const bool large = searchesInSections(problem_);
        const bool dispatches = !large && !problem_.rejects() && problem_.shop->overtaking;
        const double dispatching = dispatches ? searchParams.dispatchShare * (until - from) : 0;
        const double queuesFrom = until - queueShare() * (until - from - dispatching);
        if (inOrder_ && large)
            annealInSections({from, queuesFrom}, threads);
        else if (inOrder_)
            anneal(*annealerInOrder(problem_, *inOrder_, random_), {from, queuesFrom - dispatching});
        if (dispatches)
            anneal(*dispatchAnnealing(problem_, best_, random_), {spent(), queuesFrom});
        // The short coolings start free queues from the best plan in one order, for variety.
        if (queuesFrom < until)
            anneal(*ruinAndRecreate(problem_, inOrder_ && !last && !dispatches ? *inOrder_ : best_,
                                    !problem_.shop->overtaking, random_),
                   {spent(), until,
                    large || dispatches ? searchParams.polishProgress : searchParams.queueProgress});
    }
    double spent() const { return allowance_.steps ? static_cast<double>(steps_) : stopwatch_.seconds(); }
    bool going() const { return problem_.withBase(least_) > bound_ && keepGoing_(); }

    double queueShare() const {
        if (!inOrder_)
            return 1;
        // A list leaves the choice of machines to a rule, which only queues can overrule.
        const bool choosesMachines =
            problem_.objective == Objective::Tardiness && problem_.machineCount() > problem_.stageCount();
        if (problem_.size() > searchParams.mostJobsInQueues ||
            !(problem_.shop->overtaking || choosesMachines))
            return 0;
        return searchParams.queueShare * std::min(1.0, searchParams.jobsForQueueShare / problem_.size());
    }

    void offer(const Plan& plan, Weight penalty) {
        if (plan.inOrder && penalty <= leastInOrder_) {
            leastInOrder_ = penalty;
            inOrder_ = plan;
        }
        if (penalty <= least_)
            best_ = plan;
        if (penalty < least_) {
            least_ = penalty;
            incumbent_.offer(plan, rank_);
        }
    }

    void anneal(Annealer& annealer, Phase phase) {

        for (double now = spent(); now < phase.until && going(); now = spent()) {
            annealer.step(phase.progressAt(now));
            ++steps_;
            // It has started from a plan that misses a must, and the next method gets its time.
            if (annealer.bestPenalty() == infeasible)
                return;
            if (annealer.bestPenalty() < least_)
                offer(annealer.best(), annealer.bestPenalty());
        }
        if (annealer.bestPenalty() != infeasible)
            offer(annealer.best(), annealer.bestPenalty());
    }

    void annealInSections(Phase phase, int threads) {
        Plan plan = *inOrder_;
        const KeepGoing inTime = [&] { return spent() < phase.until && keepGoing_(); };
        while (spent() < phase.until && going()) {
            Plan next = annealSections(
                problem_, problem_.rejects() ? onTimePart(problem_, plan) : plan, threads, random_,
                [&] { return phase.progressAt(spent()); }, inTime);
            steps_ += searchParams.stepsPerJob * problem_.size() / threads + 1;
            if (const Weight penalty = penaltyOf(problem_, next); penalty != infeasible)
                offer(plan = std::move(next), penalty);
        }
    }

    const Problem& problem_;
    Incumbent& incumbent_;
    Allowance allowance_;
    Random random_;
    int rank_;
    const KeepGoing& keepGoing_;
    Stopwatch stopwatch_;
    std::int64_t steps_ = 0;

    Weight bound_;
    Plan best_;
    std::optional<Plan> inOrder_;
    Weight least_;
    Weight leastInOrder_;
};

} // namespace

bool searchesInSections(const Problem& problem) {
    return problem.size() > paramsFor(problem).mostJobsWhole;
}

void search(const Problem& problem, const SearchStart& start, Incumbent& incumbent, Allowance allowance,
            std::uint64_t seed, int rank, int threads, const KeepGoing& keepGoing) {
    if (problem.size() > 0)
        Search(problem, start, incumbent, allowance, seed, rank, keepGoing).run(threads);
}

} // namespace jitflow::line
