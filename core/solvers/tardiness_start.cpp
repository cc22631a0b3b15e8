#include "core/solvers/tardiness_start.h"

#include "core/model/input_error.h"
#include "core/solvers/anytime.h"

#include <cmath>

namespace jitflow {

SchedulePtr favourEarlyDueDates(const SolveRequest& request, const Schedule& schedule, double seconds) {
    // A job that is due at once counts three times as much as one that is due at the end.
    constexpr int steps = 32;
    constexpr double mostAdded = 2;
    const Instance& instance = *request.instance;
    InstanceData data = instance.data();
    for (const JobIndex job : instance.jobs()) {
        const double urgency = std::clamp(1 - static_cast<double>(instance.job(job).due) /
                                                  static_cast<double>(schedule.makespan() + 1),
                                          0.0, 1.0);
        const Weight cost = instance.cost(job, request.options.objective);
        if (cost > limits::value)
            return nullptr;
        data.jobs[job].weight = cost * std::llround(steps * (1 + mostAdded * urgency));
    }
    try {
        SolveRequest leaning{.instance = makeInstance(std::move(data), Scaling::AsGiven),
                             .options = request.options,
                             .stop = request.stop,
                             .current = schedule.sequence(),
                             .currentQueues = schedule.decisions().queues,
                             .leading = request.leading,
                             .patience = seconds / 2};
        leaning.options.objective = Objective::Weighted;
        leaning.options.timeLimit = seconds;
        Proposal proposal = proposeAnytime(line::Method::Auto, leaning);
        return std::make_shared<const Schedule>(
            request.instance, Decisions{std::move(proposal.sequence), std::move(proposal.queues)},
            schedule.hold(), schedule.objective());
    } catch (const InputError&) {
        return nullptr;
    }
}

} // namespace jitflow
