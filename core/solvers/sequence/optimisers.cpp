#include "core/solvers/sequence/optimisers.h"

#include "core/solvers/sequence/optimiser_run.h"
#include "core/solvers/sequence/proof/acceptance_search.h"
#include "core/solvers/sequence/proof/capacity_bound.h"
#include "core/solvers/sequence/proof/part_bound.h"
#include "core/solvers/sequence/proof/sequence_search.h"
#include "core/solvers/sequence/search/local_search.h"
#include "core/solvers/sequence/search/starting_sequence.h"

#include <utility>

namespace jitflow {
namespace {

/// How search, bound and proof share the cores. A share is a method's time relative to the others'.
struct PortfolioParams {
    /// Up to so many jobs, a brief search before the proof often finds the optimum.
    int mostJobsSearchedFirst = 40;
    /// The part of the time left that a bound may take where it cannot run beside the search.
    double briefBoundPart = 0.25;
    /// The bound by parts helps on few plans, so it gets less than the capacity bound's 1.
    double partBoundShare = 0.25;
    /// More variants of the proof would mostly repeat each other, and each keeps a large memory of dead ends.
    int mostProofVariants = 6;
    /// The proof by sequence seldom finishes beyond so many jobs, and then gets only a small share.
    int mostJobsFavouringSequenceProof = 32;
    double unfavouredProofShare = 0.1;
    /// The search counts as fruitful for so many seconds, plus a multiple of the time of its last success.
    double patienceSeconds = 0.1;
    double patienceFactor = 3;
    double fruitfulSearchShare = 3;
    double stalledSearchShare = 0.15;
    /// The beam search's part of the time limit, and the time that an iteration stands for where those are
    /// counted.
    double beamPart = 0.3;
    double secondsPerIteration = 1e-5;
    /// Beyond so many jobs, the start may take this part of the time limit.
    int hugeJobs = 200'000;
    double hugeStartPart = 0.8;
};
constexpr PortfolioParams portfolioParams;

/// The heuristics alone would use up the time, so a bound and the starting sequence are found beside them.
void startHugePlan(OptimiserRun& run) {
    const double until = portfolioParams.hugeStartPart * run.request().options.effectiveTimeLimit();
    const KeepGoing keepGoing = [&] {
        return !run.request().stop.stop_requested() && !run.incumbent().proven() && run.seconds() < until;
    };
    runInParallel(2, [&](int thread) {
        if (thread == 0) {
            raiseCapacityBoundBriefly(run.problem(), run.incumbent(), keepGoing);
            run.startFromHeuristics();
        } else {
            buildFirstSequence(run.problem(), run.incumbent(), keepGoing);
            buildStartingSequence(run.problem(), run.incumbent(), [&] { return !run.finished(); });
        }
    });
    run.reportProgress();
}

void start(OptimiserRun& run) {
    if (run.problem().size() > portfolioParams.hugeJobs && !run.request().options.iterations &&
        run.threads() > 1) {
        startHugePlan(run);
        return;
    }
    run.startFromHeuristics();
    run.reportProgress();
    buildStartingSequence(run.problem(), run.incumbent(), [&] { return !run.finished(); });
    run.reportProgress();
}

/// The beam's width follows from the options alone, so that one seed gives one result.
SearchSettings searchSettings(const SolveOptions& options, std::uint64_t seed, int threads) {
    const double seconds =
        options.iterations ? portfolioParams.secondsPerIteration * static_cast<double>(*options.iterations)
                           : options.effectiveTimeLimit();
    return {seed, threads, options.iterations, portfolioParams.beamPart * seconds};
}

/// Often enough for an optimal schedule, and a proof goes much faster with one.
void searchBriefly(OptimiserRun& run) {
    const int jobs = run.problem().size();
    const SearchSettings settings{run.request().options.seed, 1, jobs <= JobSet::capacity ? jobs * jobs : 0};
    runLocalSearch(run.problem(), run.incumbent(), settings, [&] { return !run.finished(); });
}

void boundBriefly(OptimiserRun& run) {
    const double until = run.seconds() + run.secondsLeft() * portfolioParams.briefBoundPart;
    raiseCapacityBoundBriefly(run.problem(), run.incumbent(),
                              [&] { return !run.finished() && run.seconds() < until; });
}

void addProof(Portfolio& portfolio, OptimiserRun& run) {
    const ReducedProblem& problem = run.problem();
    Incumbent& incumbent = run.incumbent();
    const auto add = [&](auto method, double share) {
        portfolio.add([&, method](const KeepGoing& keepGoing) { method(problem, incumbent, keepGoing); },
                      [=] { return share; });
    };
    if (problem.size() > JobSet::capacity) {
        add(raiseCapacityBound, 1);
        add(raiseBoundByParts, portfolioParams.partBoundShare);
        return;
    }

    const auto board = std::make_shared<RowBoard>();
    for (int variant = 0; variant < std::min(run.threads(), portfolioParams.mostProofVariants); ++variant)
        portfolio.add([&, board, variant](const KeepGoing& keepGoing) {
            proveByAcceptance(problem, incumbent, keepGoing, *board, variant);
        });
    if (problem.size() <= mostJobsForSequenceSearch)
        add(proveBySequence, problem.size() <= portfolioParams.mostJobsFavouringSequenceProof
                                 ? 1
                                 : portfolioParams.unfavouredProofShare);
}

/// The search deserves most of the time while it still finds better schedules, or while all jobs might yet be
/// on time.
Portfolio::Share searchShare(OptimiserRun& run) {
    return [&run, lost = run.incumbent().lost(), improvedAt = 0.0]() mutable {
        if (std::exchange(lost, run.incumbent().lost()) != run.incumbent().lost())
            improvedAt = run.seconds();
        const bool fruitful =
            run.seconds() < portfolioParams.patienceSeconds + portfolioParams.patienceFactor * improvedAt;
        // No proof is in reach on a large plan.
        return fruitful || run.incumbent().bound() == 0 || run.problem().size() > JobSet::capacity
                   ? portfolioParams.fruitfulSearchShare
                   : portfolioParams.stalledSearchShare;
    };
}

} // namespace

Proposal proposeBySearch(const SolveRequest& request) {
    OptimiserRun run(request, request.options.effectiveTimeLimit());
    start(run);
    const KeepGoing unfinished = [&] { return !run.finished(); };
    Portfolio portfolio(1, std::not_fn(unfinished));
    portfolio.add([&](const KeepGoing&) {
        boundBriefly(run);
        runLocalSearch(run.problem(), run.incumbent(),
                       searchSettings(request.options, request.options.seed, run.threads()), unfinished);
    });
    run.supervise(portfolio);
    return run.finish();
}

Proposal proposeExact(const SolveRequest& request) {
    OptimiserRun run(request, request.options.timeLimit.value_or(defaultTimeLimit));
    start(run);
    searchBriefly(run);
    if (!run.finished()) {
        Portfolio portfolio(run.threads(), [&] { return run.finished(); });
        addProof(portfolio, run);
        run.supervise(portfolio);
    }
    return run.finish();
}

Proposal proposeAuto(const SolveRequest& request) {
    OptimiserRun run(request, request.options.effectiveTimeLimit());
    start(run);
    const bool large = run.problem().size() > JobSet::capacity;
    if (run.problem().size() <= portfolioParams.mostJobsSearchedFirst)
        searchBriefly(run);
    // A count of iterations may run out before the proof has had a turn.
    if (request.options.iterations)
        boundBriefly(run);
    if (run.finished())
        return run.finish();

    // With a count of iterations and no clock, the search says when all is over.
    std::atomic<bool> searchDone = false;
    const auto finished = [&] { return searchDone || run.finished(); };
    Portfolio portfolio(large ? 1 : run.threads(), finished);
    addProof(portfolio, run);
    const int searches = large ? 1 : run.threads();
    for (int index = 0; index < searches; ++index) {
        portfolio.add(
            [&, index](const KeepGoing& keepGoing) {
                // A large plan is searched by several threads as one, of which this one takes the turns.
                const SearchSettings settings = searchSettings(
                    request.options, request.options.seed + 1 + index, large ? run.threads() : 1);
                const auto own = std::this_thread::get_id();
                runLocalSearch(run.problem(), run.incumbent(), settings,
                               [&] { return std::this_thread::get_id() == own ? keepGoing() : !finished(); });
                searchDone = true;
            },
            searchShare(run));
    }
    run.supervise(portfolio);
    return run.finish();
}

} // namespace jitflow
