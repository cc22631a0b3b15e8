#include "core/solvers/sequence/proof/part_bound.h"

#include "core/solvers/sequence/proof/acceptance_search.h"
#include "core/solvers/sequence/search/starting_sequence.h"

#include <numeric>

namespace jitflow {
namespace {

struct Part {
    int first = 0;
    int last = 0;
    Weight bound = 0;
    /// What some sequence of the part alone loses.
    Weight lost = 0;
};

/// Cuts where the later jobs reach back least into the time of the earlier ones.
std::vector<Part> cutIntoParts(const ReducedProblem& problem) {
    constexpr int shortest = 24;
    constexpr int longest = 72;
    std::vector<Time> soonestFrom(problem.size() + 1, endOfTime);
    for (int job = problem.size() - 1; job >= 0; --job)
        soonestFrom[job] = std::min(soonestFrom[job + 1], problem.readyAt(job));
    const auto overlap = [&](int cut) { return problem.due(cut - 1) - soonestFrom[cut]; };

    std::vector<Part> parts;
    for (int first = 0; first < problem.size(); first = parts.back().last) {
        int best = std::min(first + longest, problem.size());
        for (int cut = best - 1; cut >= first + shortest; --cut)
            best = overlap(cut) < overlap(best) ? cut : best;
        parts.push_back({first, best});
    }
    return parts;
}

} // namespace

void raiseBoundByParts(const ReducedProblem& problem, Incumbent& incumbent, const KeepGoing& keepGoing) {
    std::vector<Part> parts = cutIntoParts(problem);
    Weight total = 0;
    for (Part& part : parts) {
        const ReducedProblem alone = problem.part(part.first, part.last);
        Incumbent local(alone);
        buildStartingSequence(alone, local, keepGoing);
        part.lost = local.lost();
    }
    const auto couldRaiseBound = [&] {
        return std::accumulate(parts.begin(), parts.end(), Weight{0}, [](Weight sum, const Part& part) {
                   return sum + part.lost;
               }) > incumbent.bound();
    };
    for (std::int64_t effort = 50; couldRaiseBound(); effort *= 4) {
        for (Part& part : parts) {
            if (!keepGoing())
                return;
            if (part.bound == part.lost)
                continue;
            const ReducedProblem alone = problem.part(part.first, part.last);
            Incumbent local(alone);
            local.raiseBound(part.bound);
            std::int64_t left = effort;
            RowBoard board;
            proveByAcceptance(
                alone, local, [&] { return --left >= 0 && keepGoing(); }, board);
            total += local.bound() - part.bound;
            part.bound = local.bound();
            part.lost = std::min(part.lost, local.lost());
            incumbent.raiseBound(total);
        }
    }
}

} // namespace jitflow
