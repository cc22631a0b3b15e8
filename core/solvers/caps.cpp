#include "core/solvers/caps.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"
#include "core/solvers/anytime.h"

namespace jitflow {
namespace {

/// With its deadlines for due dates, a plan keeps them all if its largest tardiness is 0.
InstancePtr dueAtDeadlines(const Instance& instance) {
    InstanceData data = instance.data();
    const Time latest = limits::value * instance.timeScale().factor();
    for (const JobIndex job : instance.jobs())
        data.jobs[job].due = instance.deadline(job) > latest ? noDueDate : instance.deadline(job);
    return makeInstance(std::move(data), Scaling::AsGiven);
}

} // namespace

SchedulePtr keepCaps(const SolveRequest& request, const Schedule& schedule, double seconds) {
    const Instance& instance = *request.instance;
    SolveRequest shifted{.instance = dueAtDeadlines(instance),
                         .options = request.options,
                         .stop = request.stop,
                         .current = schedule.sequence(),
                         .currentQueues = schedule.decisions().queues,
                         .leading = request.leading};
    shifted.options.objective = Objective::MaxTardiness;
    shifted.options.timeLimit = seconds;
    Proposal proposal = proposeAnytime(line::Method::Auto, shifted);
    auto found = std::make_shared<const Schedule>(
        request.instance, Decisions{std::move(proposal.sequence), std::move(proposal.queues)},
        schedule.hold(), schedule.objective());
    const JobList missed = found->missedCaps();
    if (missed.empty())
        return found;
    if (request.stop.stop_requested())
        throw Cancelled();
    const auto overshoot = [&](JobIndex job) { return found->tardiness(job) - *instance.cap(job); };
    const JobIndex worst = *std::max_element(
        missed.begin(), missed.end(), [&](JobIndex a, JobIndex b) { return overshoot(a) < overshoot(b); });
    throw InputError({.fault = proposal.lowerBound > 0 ? Fault::CapsClash : Fault::CapsUndecided,
                      .value = formatDecimal(found->tardiness(worst), instance.timeScale()),
                      .other = formatDecimal(*instance.cap(worst), instance.timeScale()),
                      .names = {instance.jobName(worst)},
                      .inMinutes = instance.dating().has_value()});
}

} // namespace jitflow
