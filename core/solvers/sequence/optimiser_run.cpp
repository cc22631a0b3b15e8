#include "core/solvers/sequence/optimiser_run.h"

#include "core/solvers/greedy/dispatch_rules.h"
#include "core/solvers/greedy/paper_heuristics.h"
#include "core/solvers/sequence/late_jobs.h"
#include "core/solvers/sequence/musts.h"

#include <future>

namespace jitflow {
namespace {

/// A tenth of the time, but never long, is kept for placing the late jobs.
double tardinessSeconds(const SolveOptions& options) {
    return std::clamp(0.1 * options.timeLimit.value_or(defaultTimeLimit), 0.002, 0.1);
}

} // namespace

OptimiserRun::OptimiserRun(const SolveRequest& request, double timeLimit)
    : request_(request), problem_(request), inWorkingTime_(problem_.inWorkingTime()), incumbent_(problem_),
      // Winding up, and sequencing and timing all jobs, takes several times as long as building the problem
      // did.
      deadline_(timeLimit - tardinessSeconds(request.options) - 6 * seconds()),
      musts_(requireMusts(request, problem_)) {
    incumbent_.offer(musts_);
}

bool OptimiserRun::finished() const {
    return incumbent_.proven() || request_.stop.stop_requested() || secondsLeft() <= 0 || stalled_;
}

void OptimiserRun::startFromHeuristics() {
    std::stop_source cutOff;
    const std::stop_callback passOn(request_.stop, [&] { cutOff.request_stop(); });
    const SolveRequest plain{.instance = request_.instance,
                             .options = request_.options,
                             .stop = cutOff.get_token(),
                             .current = request_.current,
                             .currentQueues = request_.currentQueues,
                             .leading = request_.leading};
    const auto offer = [&](const Sequence& sequence) {
        incumbent_.offer(mergeWithMusts(problem_, musts_, problem_.onTimeIn(sequence)));
    };
    const bool quick =
        !request_.instance->isLine() || request_.instance->jobCount() <= mostJobsForPaperOnLines;
    const auto offerAll = [&] {
        offer(request_.current);
        const auto going = [&] { return !cutOff.stop_requested() && !incumbent_.proven(); };
        for (const auto propose : {proposeF2, proposeF1})
            if (quick && going())
                offer(propose(plain).sequence);
        for (const DispatchRule rule : {DispatchRule::Edd, DispatchRule::Wspt, DispatchRule::Spt})
            if (going())
                offer(proposeByRule(rule, plain).sequence);
    };
    if (request_.instance->jobCount() <= 5000) {
        offerAll();
        return;
    }
    // On a huge plan even these can outlast the limit. They get a little longer, but not for ever.
    std::future<void> done = std::async(std::launch::async, offerAll);
    if (done.wait_for(std::chrono::duration<double>(std::clamp(secondsLeft(), 2.0, 1e6))) ==
        std::future_status::timeout)
        cutOff.request_stop();
    done.get();
}

void OptimiserRun::supervise(Portfolio& portfolio) {
    std::pair state(incumbent_.lost(), incumbent_.bound());
    for (Stopwatch unchanged; !portfolio.waitFor(0.02);) {
        if (const std::pair now(incumbent_.lost(), incumbent_.bound()); std::exchange(state, now) != now)
            unchanged = {};
        stalled_ = stalled_ || unchanged.seconds() > request_.patience;
        reportProgress();
    }
}

void OptimiserRun::reportProgress() {
    if (!request_.onProgress || !pace_.due(seconds()) || finished())
        return;
    const double started = seconds();
    const Weight bound = incumbent_.bound();
    if (reportedLost_ != incumbent_.lost()) {
        const OnTimeSequence best = incumbent_.best();
        reportedLost_ = problem_.lostBy(best);
        auto schedule = std::make_shared<const Schedule>(request_.instance, placeLateJobs(problem_, best),
                                                         request_.options.hold, request_.options.objective);
        if (!reportedSchedule_ || schedule->penalty() <= reportedSchedule_->penalty())
            reportedSchedule_ = std::move(schedule);
    } else if (bound == reportedBound_) {
        return;
    }
    reportedBound_ = bound;
    request_.onProgress({started, reportedSchedule_, problem_.penaltyFor(bound)});
    pace_.reported(started, seconds());
}

Proposal OptimiserRun::finish() {
    // A reported plan can beat its sequence, when late jobs land on time in a gap. Reports follow the clock,
    // so only a run that the clock or the user ended may draw on them.
    if (reportedSchedule_ && reportedSchedule_->penalty() < problem_.penaltyFor(incumbent_.lost()) &&
        finished())
        incumbent_.offer(problem_.onTimeIn(reportedSchedule_->sequence()));

    // Counted in operations, not seconds, so that one seed gives one result.
    constexpr double operationsPerSecond = 2e8;
    Sequence sequence = placeLateJobs(problem_, incumbent_.best());
    cutTardiness(problem_, sequence,
                 static_cast<std::int64_t>(operationsPerSecond * tardinessSeconds(request_.options)),
                 request_.stop);
    return {.sequence = std::move(sequence), .lowerBound = problem_.penaltyFor(incumbent_.bound())};
}

} // namespace jitflow
