#include "core/api/requests.h"

#include "core/api/conversion.h"

namespace jitflow::api {
namespace {

SolveOptions checkedOptions(const Options& options) {
    constexpr int mostThreads = 1024;
    if (!(options.timeLimit.value_or(0) >= 0))
        throw Error("timeLimit must be a number from 0");
    if (options.iterations.value_or(0) < 0)
        throw Error("iterations must not be negative");
    if (const int threads = options.threads.value_or(1); threads < 1 || threads > mostThreads)
        throw Error("threads must lie between 1 and " + std::to_string(mostThreads));
    return {static_cast<jitflow::Objective>(options.objective),
            static_cast<HoldRule>(options.hold),
            options.timeLimit,
            options.iterations,
            options.threads,
            options.seed,
            options.then ? std::optional(static_cast<jitflow::SecondGoal>(*options.then)) : std::nullopt,
            options.overdueFirst};
}

} // namespace

SolveRequest requestOf(const Plan& plan, const Options& options) {
    SolveRequest request{instanceOf(plan), checkedOptions(options), options.stop};
    if (options.present) {
        Decisions present = decisionsOf(*options.present, *request.instance);
        request.current = std::move(present.sequence);
        request.currentQueues = std::move(present.queues);
    } else if (request.instance->progress()) {
        request.current = fittedTo(*request.instance, {inputSequence(*request.instance)}).sequence;
    }
    return request;
}

} // namespace jitflow::api
