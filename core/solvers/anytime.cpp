#include "core/solvers/anytime.h"

#include "core/model/input_error.h"
#include "core/solvers/base/stopwatch.h"
#include "core/solvers/greedy/dispatch_rules.h"
#include "core/solvers/greedy/paper_heuristics.h"
#include "core/solvers/sequence/optimisers.h"

#include <cmath>
#include <utility>

namespace jitflow {
namespace {

Proposal proposeSequence(line::Method method, const SolveRequest& request) {
    if (method == line::Method::Auto)
        return proposeAuto(request);
    return method == line::Method::Search ? proposeBySearch(request) : proposeExact(request);
}

/// For a classic plan in which jobs may overtake: the best sequence without that freedom. None if the musts
/// need it.
std::optional<Sequence> bestWithoutOvertaking(line::Method method, const SolveRequest& request,
                                              double seconds) {
    // On a large plan, overtaking adds little to what the other engine does with the time.
    const double share = request.instance->jobCount() <= 100 ? 0.5 : 0.85;
    InstanceData data = request.instance->data();
    data.overtaking = false;
    SolveRequest classic = request;
    classic.instance = makeInstance(std::move(data), Scaling::AsGiven);
    classic.onStep = {};
    classic.currentQueues.clear();
    if (std::isfinite(seconds))
        classic.options.timeLimit = share * seconds;
    if (request.onProgress)
        classic.onProgress = [&](const Progress& progress) {
            request.onProgress({progress.seconds, std::make_shared<const Schedule>(
                                                      request.instance, progress.schedule->sequence(),
                                                      request.options.hold, request.options.objective)});
        };
    try {
        return proposeSequence(method, classic).sequence;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

Proposal proposeAnytime(line::Method method, const SolveRequest& request) {

    constexpr int mostJobsForDispatchRules = 50'000;
    const Instance& instance = *request.instance;
    const bool missedJobs = countsMissedJobs(request.options.objective);
    if (missedJobs && instance.isClassicAhead())
        return proposeSequence(method, request);

    const Stopwatch stopwatch;
    const double seconds = method == line::Method::Exact
                               ? request.options.timeLimit.value_or(defaultTimeLimit)
                               : request.options.effectiveTimeLimit();
    SolveRequest quiet = request;
    quiet.onStep = {};
    std::vector<Sequence> sequences;
    if (instance.jobCount() <= mostJobsForDispatchRules)
        for (const DispatchRule rule : {DispatchRule::Edd, DispatchRule::Spt, DispatchRule::Wspt})
            sequences.push_back(proposeByRule(rule, quiet).sequence);
    if (instance.jobCount() <= mostJobsForPaperOnLines)
        sequences.insert(sequences.end(), {proposeF1(quiet).sequence, proposeF2(quiet).sequence});
    if (missedJobs && !hasLineFeatures(instance.data()) && !instance.progress())
        if (std::optional<Sequence> classic = bestWithoutOvertaking(method, request, seconds))
            sequences.push_back(std::move(*classic));

    const double spent = stopwatch.seconds();
    if (request.onProgress)
        quiet.onProgress = [&](const Progress& progress) {
            request.onProgress({spent + progress.seconds, progress.schedule, progress.lowerBound});
        };
    return line::optimise(quiet, method, seconds - spent, sequences);
}

} // namespace jitflow
