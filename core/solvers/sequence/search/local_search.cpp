#include "core/solvers/sequence/search/local_search.h"

#include "core/solvers/sequence/search/beam.h"
#include "core/solvers/sequence/search/squeeze.h"
#include "core/solvers/sequence/search/sweep.h"

namespace jitflow {
namespace {

/// The lengths and temperatures of the annealing. Temperatures are in mean job costs.
struct LocalSearchParams {
    /// A longer sequence is annealed a stretch at a time, as each move re-times all that is annealed.
    int mostJobsAnnealedWhole = 150;
    /// Iterations of the first cooling, per job. Each next one is twice as long, up to a multiple of the jobs
    /// squared; past that they grow slowly.
    int firstCoolingPerJob = 10;
    int slowestCoolingPerJobSquared = 3;
    int lateGrowthDivisor = 8;
    double startTemperature = 0.12;
    double endTemperature = 0.02;
    /// After a cooling, squeezing gets squeezeEffort / (squeezeDamping + late jobs²) times its iterations.
    int squeezeEffort = 16;
    int squeezeDamping = 3;
    /// How many late jobs are tried, and how many draws look for a cheaper job to drop for each.
    std::size_t mostJobsSqueezed = 8;
    int drawsForCheaperJob = 4;
    /// Iterations per stretch in the first sweep, their growth from sweep to sweep, and their limit.
    double firstSweepEffort = 20;
    double sweepGrowth = 1.1;
    double mostSweepEffort = 400;
    int narrowBeamDivisor = 25;
};
constexpr LocalSearchParams searchParams;

/// Tries to squeeze late jobs in, alone or in place of a cheaper one. It pays when few are late.
void squeezeLateJobs(const ReducedProblem& problem, Stretch& stretch, std::int64_t iterations, Random& random,
                     const KeepGoing& keepGoing) {
    for (std::size_t tries = std::min(stretch.spare.size(), searchParams.mostJobsSqueezed), left = tries;
         left > 0 && !stretch.spare.empty(); --left) {
        const int job = stretch.spare[random.below(static_cast<int>(stretch.spare.size()))];
        OnTimeSequence sequence = stretch.placed;
        for (int draws = 0; draws < searchParams.drawsForCheaperJob && !sequence.empty(); ++draws) {
            const auto other = sequence.begin() + random.below(static_cast<int>(sequence.size()));
            if (problem.cost(*other) < problem.cost(job)) {
                sequence.erase(other);
                break;
            }
        }
        if (squeezeIn(problem, sequence, job, iterations / static_cast<std::int64_t>(tries), random,
                      keepGoing))
            stretch = wholeStretch(problem, sequence, jobsOutside(problem, sequence));
    }
}

/// Each thread cools the whole sequence again and again, more slowly as the run goes on.
void annealWhole(const ReducedProblem& problem, Incumbent& incumbent, std::vector<Random>& randoms,
                 std::int64_t iterations, const KeepGoing& keepGoing) {
    const std::int64_t jobs = problem.size();
    const auto slowest = searchParams.slowestCoolingPerJobSquared * jobs * jobs;
    const OnTimeSequence start = incumbent.best();
    std::vector<Stretch> stretches(randoms.size(), wholeStretch(problem, start, jobsOutside(problem, start)));
    for (std::int64_t length = searchParams.firstCoolingPerJob * jobs; iterations > 0 && keepGoing();
         length = std::min(2 * length, slowest + length / searchParams.lateGrowthDivisor)) {
        const Cooling cooling{std::min(length, iterations), searchParams.startTemperature,
                              searchParams.endTemperature};
        runInParallel(static_cast<int>(randoms.size()), [&](int thread) {
            Stretch& stretch = stretches[thread];
            anneal(problem, stretch, cooling, randoms[thread], keepGoing);
            const std::int64_t late = std::ssize(stretch.spare);
            squeezeLateJobs(problem, stretch,
                            searchParams.squeezeEffort * cooling.iterations /
                                (searchParams.squeezeDamping + late * late),
                            randoms[thread], keepGoing);
        });
        for (const Stretch& stretch : stretches)
            incumbent.offer(stretch.placed);
        iterations -= cooling.iterations;
    }
}

/// A narrow beam goes first, so that there is a good plan to show while the wide ones run.
void startFromBeams(const ReducedProblem& problem, Incumbent& incumbent, std::vector<Random>& randoms,
                    double seconds, const KeepGoing& keepGoing) {
    const int widest = beamWidthFor(problem, seconds);
    for (const int width : {widest / searchParams.narrowBeamDivisor, widest}) {
        std::vector<OnTimeSequence> found(width > 0 ? randoms.size() : 0);
        if (!found.empty() && keepGoing())
            runInParallel(static_cast<int>(found.size()), [&](int thread) {
                found[thread] = beamSearch(problem, width, randoms[thread], keepGoing);
            });
        for (const OnTimeSequence& sequence : found)
            incumbent.offer(sequence);
    }
}

void annealInSweeps(const ReducedProblem& problem, Incumbent& incumbent, std::vector<Random>& randoms,
                    std::int64_t iterations, const KeepGoing& keepGoing) {
    OnTimeSequence sequence = incumbent.best();
    for (double perStretch = searchParams.firstSweepEffort; iterations > 0 && keepGoing();
         perStretch = std::min(searchParams.mostSweepEffort, searchParams.sweepGrowth * perStretch)) {
        iterations -=
            sweep(problem, sequence, {static_cast<std::int64_t>(perStretch), iterations}, randoms, keepGoing);
        incumbent.offer(sequence);
    }
}

} // namespace

void runLocalSearch(const ReducedProblem& problem, Incumbent& incumbent, const SearchSettings& settings,
                    const KeepGoing& keepGoing) {
    Random seeds(settings.seed);
    std::vector<Random> randoms;
    randoms.reserve(settings.threads);
    for (int thread = 0; thread < settings.threads; ++thread)
        randoms.emplace_back(seeds.next());
    const std::int64_t iterations = settings.iterations.value_or(std::numeric_limits<std::int64_t>::max());
    if (problem.size() <= searchParams.mostJobsAnnealedWhole) {
        annealWhole(problem, incumbent, randoms, iterations, keepGoing);
        return;
    }
    startFromBeams(problem, incumbent, randoms, settings.beamSeconds, keepGoing);
    annealInSweeps(problem, incumbent, randoms, iterations, keepGoing);
}

} // namespace jitflow
