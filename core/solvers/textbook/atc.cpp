#include "core/solvers/base/builder.h"
#include "core/solvers/textbook/textbook.h"

#include <cmath>

namespace jitflow {
namespace {

/// What a waiting job's priority depends on.
struct Urgency {
    JobIndex job;
    /// The logarithm of its weight for its work.
    double worth = 0;
    double work = 0;
    double latestStart = 0;
    double ready = 0;
};

std::vector<Urgency> urgenciesOf(const SolveRequest& request) {
    const Instance& instance = *request.instance;
    Time horizon = instance.latestDue();
    for (const StageIndex stage : instance.stages())
        horizon += instance.stageLoad(stage);
    std::vector<Urgency> all;
    for (const JobIndex job : request.openJobs()) {
        const auto work = static_cast<double>(instance.totalTime(job));
        const double weight = instance.costScale(request.options.objective)
                                  .toReal(instance.cost(job, request.options.objective));
        // A job without weight or work must still compare with the others.
        constexpr double least = 1e-9;
        all.push_back({job,
                       std::log(std::max(least, weight) /
                                std::max(least, instance.timeScale().toReal(instance.totalTime(job)))),
                       work, static_cast<double>(std::min(instance.job(job).due, horizon)) - work,
                       static_cast<double>(request.timing().readyFirst(job))});
    }
    return all;
}

Time firstStageFree(const Evaluator& evaluator) {
    Time soonest = endOfTime;
    for (const MachineIndex machine : evaluator.instance().machinesAt(StageIndex(0)))
        soonest = std::min(soonest, evaluator.machines()[machine].free);
    return soonest;
}

} // namespace

Proposal proposeAtc(const SolveRequest& request) {
    static const Remark chosen{
        "accept",
        3,
        {translatable("Steps", "%1 has the highest priority, %2. It ends at %3, and is due at %4."),
         {Quote::Name, Quote::Figure, Quote::End, Quote::Due}}};
    constexpr double lookAhead = 2;
    constexpr int mostJobs = 50'000;
    requireAtMost(mostJobs, "ATC", *request.instance);

    Builder builder(request);
    std::vector<Urgency> waiting = urgenciesOf(request);
    double work = 0;
    for (const Urgency& job : waiting)
        work += job.work;
    while (!waiting.empty() && !request.stop.stop_requested()) {
        const auto now = static_cast<double>(firstStageFree(builder.evaluator()));
        const double decay = static_cast<double>(waiting.size()) / (lookAhead * std::max(1.0, work));
        // Its logarithm, as the priorities of distant jobs are too small for a double.
        const auto priority = [&](const Urgency& job) {
            return job.worth -
                   decay * (std::max(0.0, job.latestStart - now) + std::max(0.0, job.ready - now));
        };
        const auto best =
            std::max_element(waiting.begin(), waiting.end(),
                             [&](const Urgency& a, const Urgency& b) { return priority(a) < priority(b); });
        builder.insert(best->job, {}, {lasting(chosen), std::exp(priority(*best))});
        work -= best->work;
        waiting.erase(best);
    }
    return {builder.proposal().sequence};
}

Pseudocode atcPseudocode(Objective /*objective*/) {
    return {{{0, translatable("Steps", "While jobs wait in Q, with mean work m:")},
             {1, translatable("Steps", "s is a job's slack, plus any wait until it may start")},
             {1, translatable("Steps", "Its priority is weight / work × exp(−s / 2m)")},
             {1, translatable("Steps", "Add the job with the highest priority to T")},
             {0, translatable("Steps", "Run T")}},
            {translatable("Steps", "All jobs wait in Q.")},
            {translatable("Steps", "Which job comes next?")}};
}

} // namespace jitflow
