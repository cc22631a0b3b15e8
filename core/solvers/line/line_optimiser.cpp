#include "core/solvers/line/line_optimiser.h"

#include "core/solvers/base/report_pace.h"
#include "core/solvers/line/gap_filling.h"
#include "core/solvers/line/line_musts.h"
#include "core/solvers/line/problem/working_time.h"
#include "core/solvers/line/proof/bound.h"
#include "core/solvers/line/proof/proof.h"
#include "core/solvers/line/search/search.h"
#include "core/solvers/line/search/starting_plans.h"

#include <algorithm>
#include <utility>

namespace jitflow::line {
namespace {

class Run {
public:
    Run(const SolveRequest& request, double seconds)
        : request_(request), problem_(inWorkingTimeIfPossible(problemOf(request), *request.instance)),
          incumbent_(problem_),
          // Placing the late jobs and timing all of them takes several times as long as this has.
          deadline_(seconds - std::min(0.02 * seconds, 0.04) - 12 * stopwatch_.seconds()),
          threads_(threadCount(request.options.threads)) {}

    void start(const std::vector<Sequence>& sequences) {
        const auto planFor = [&](Decisions decisions) {
            return planOf(problem_,
                          Timetable(request_.instance, std::move(decisions), request_.options.hold));
        };
        requireFrozenMusts(request_);
        const Plan current = request_.current.empty() ? emptyPlan(problem_)
                                                      : planFor({request_.current, request_.currentQueues});
        incumbent_.offer(current);
        const Queues kept = request_.kept().queues;
        for (const Sequence& sequence : sequences)
            incumbent_.offer(planFor({sequence, kept}));
        offerStartingPlans(problem_, incumbent_, forShare(0.2));
        if (incumbent_.penalty() == infeasible)
            incumbent_.offer(requireMusts(request_, problem_, current));
        incumbent_.raiseBound(problem_.withBase(lowerBound(problem_, forShare(0.2))));
        reportProgress();
    }

    void improve(Method method) {
        // The proof seldom finishes beyond so many jobs, and then gets only a small share.
        constexpr int mostJobsFavouringProof = 12;
        const bool proves = method != Method::Search && isSmallEnoughToProve(problem_);
        // A proof goes much faster from a good plan. Where the search goes on beside it, a short start will
        // do.
        const int firstSteps =
            proves ? 20 * problem_.size() * (method == Method::Exact ? problem_.size() : 4) : 0;
        if (proves)
            search(problem_, SearchStart(incumbent_), incumbent_, {.steps = firstSteps},
                   request_.options.seed, 0, 1, [&] { return !finished(); });
        if (finished())
            return;
        const SearchStart from(incumbent_);
        const bool inSections = searchesInSections(problem_);
        std::atomic<int> searches = inSections ? 1 : threads_;
        // With a count of steps, a search must not depend on when another one succeeds.
        const bool repeatable = method == Method::Search && request_.options.iterations;
        const auto over = [&] { return searches == 0 || (repeatable ? outOfTime() : finished()); };
        Portfolio portfolio(threads_, over);
        if (proves)
            portfolio.add([&](const KeepGoing& keepGoing) { prove(problem_, incumbent_, keepGoing); },
                          [&] { return problem_.size() <= mostJobsFavouringProof ? 4 : 0.2; });
        const int count = proves && method == Method::Exact ? 0 : searches.load();
        const Allowance allowance{deadline_ - stopwatch_.seconds(),
                                  method == Method::Exact ? std::nullopt : request_.options.iterations};
        for (int rank = 0; rank < count; ++rank)
            portfolio.add([&, rank](const KeepGoing& keepGoing) {
                search(problem_, from, incumbent_, allowance, request_.options.seed + 1, rank, threads_,
                       inSections ? std::not_fn(over) : keepGoing);
                --searches;
            });
        while (!portfolio.waitFor(0.02))
            reportProgress();
    }

    Proposal finish() const {
        const Plan best = incumbent_.best().value();
        Decisions decisions =
            scheduleOf(problem_, fillGaps(problem_, best, leftOut(problem_, best), false), request_)
                ->decisions();
        return {.sequence = std::move(decisions.sequence),
                .lowerBound = incumbent_.bound(),
                .queues = std::move(decisions.queues)};
    }

private:
    bool outOfTime() const { return request_.stop.stop_requested() || stopwatch_.seconds() >= deadline_; }
    bool finished() const { return incumbent_.proven() || outOfTime(); }

    /// For work that may take that share of the time left, and always gets a moment.
    KeepGoing forShare(double share) const {
        const double now = stopwatch_.seconds();
        return [this, until = now + std::max(0.005, share * (deadline_ - now))] {
            return !request_.stop.stop_requested() && stopwatch_.seconds() < until;
        };
    }

    void reportProgress() {
        const double started = stopwatch_.seconds();
        const std::pair state(incumbent_.penalty(), incumbent_.bound());
        if (!request_.onProgress || !pace_.due(started) || finished() || state == reported_)
            return;
        reported_ = state;
        request_.onProgress(
            {started, scheduleOf(problem_, incumbent_.best().value(), request_), state.second});
        pace_.reported(started, stopwatch_.seconds());
    }

    const SolveRequest& request_;
    Stopwatch stopwatch_;
    Problem problem_;
    Incumbent incumbent_;
    double deadline_;
    int threads_;
    std::pair<Weight, Weight> reported_{infeasible, 0};
    ReportPace pace_;
};

} // namespace

Proposal optimise(const SolveRequest& request, Method method, double seconds,
                  const std::vector<Sequence>& sequences) {
    Run run(request, seconds);
    run.start(sequences);
    run.improve(method);
    return run.finish();
}

} // namespace jitflow::line
