#include "core/model/generator.h"
#include "core/solvers/base/sort_jobs.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/support/instances.h"
#include "tests/support/literal_heuristics.h"
#include "tests/support/programs.h"

#include <sys/resource.h>

#include <cstdio>

namespace jitflow::bench {

void greedyAgainstTranscription(const QStringList& /*arguments*/) {
    const SolveRequest request{generateInstance({3000, 12})};
    const double literal = medianSeconds(1, [&] { test::literalHeuristic(2, request); });
    const double fast = medianSeconds(21, [&] { test::solveWith("f2", request); });
    std::printf("3,000 x 12: F2 %.2f ms, transcription %.0f ms: %.0f times as fast (target 500)\n",
                1e3 * fast, 1e3 * literal, literal / fast);
}

void greedySpeed(const QStringList& /*arguments*/) {
    for (const WindowFactors windows : paperWindowFactors) {
        const SolveRequest large{generateInstance({100'000, 12, windows})};
        const auto [bare, f2] = alternatingMedians(
            21,
            [&] {
                Sequence sequence = inputSequence(*large.instance);
                sortJobs(sequence, [&](JobIndex job) { return large.instance->job(job).earliest; });
                evaluate(large.instance, sequence, HoldRule::Release, Objective::Weighted);
            },
            [&] { test::solveWith("f2", large); });
        std::printf(
            "k %.1f/%.1f  100,000 x 12: F2 %.1f ms, sort and timing %.1f ms: %.2f times as long (target 3)\n",
            windows.k1, windows.k2, 1e3 * f2, 1e3 * bare, f2 / bare);
    }
}

void greedyMemory(const QStringList& /*arguments*/) {
    const test::Scratch scratch;
    const QString table = scratch.path("large.csv");
    test::runCli({"generate", "--jobs", "1000000", "--machines", "12", "--output", table});
    const Stopwatch stopwatch;
    const int status =
        test::runCli({"solve", table, "--algorithm", "f2", "--output", scratch.path("plan.json")}).status;
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    std::printf("1,000,000 x 12, read, F2 and JSON: status %d, %.1f s, peak %ld MB (target 1,000)\n", status,
                stopwatch.seconds(), usage.ru_maxrss * 1024 / 1'000'000);
}

} // namespace jitflow::bench
