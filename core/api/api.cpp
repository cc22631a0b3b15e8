#include "core/api/conversion.h"
#include "core/api/requests.h"
#include "core/explain/overtime.h"
#include "core/explain/tradeoff.h"
#include "core/model/generator.h"
#include "core/risk/risk.h"

namespace jitflow::api {

Result solve(const Plan& plan, const Options& options) {
    const Solver* solver = findSolver(options.algorithm);
    if (!solver)
        throw Error("there is no algorithm \"" + options.algorithm + '"');
    return withOwnErrors(plan, [&] {
        SolveRequest request = requestOf(plan, options);
        if (options.onProgress)
            request.onProgress = [&](const jitflow::Progress& progress) {
                options.onProgress(resultOf(solutionSoFar(solver->name, progress)));
            };
        if (options.onStep)
            request.onStep = [&](const jitflow::Step& step) {
                options.onStep({static_cast<Step::Kind>(step.kind), step.job, step.other, step.position,
                                request.instance->timeScale().toReal(step.end)});
            };
        return resultOf(jitflow::solve(*solver, request));
    });
}

Result evaluate(const Plan& plan, const std::vector<int>& order, Hold hold, Objective objective) {
    return evaluateQueues(plan, order, {}, hold, objective);
}

Result evaluateQueues(const Plan& plan, const std::vector<int>& order,
                      const std::vector<std::vector<int>>& queues, Hold hold, Objective objective) {
    Decisions decisions{Sequence(order.begin(), order.end())};
    for (const std::vector<int>& queue : queues)
        decisions.queues.emplace_back(queue.begin(), queue.end());
    return withOwnErrors(plan, [&] {
        const InstancePtr instance = instanceOf(plan);
        if (!queues.empty() && !instance->isLine())
            throw Error("a classic plan has no queues; set Plan::overtaking");
        return resultOf(jitflow::evaluate(instance, std::move(decisions), static_cast<HoldRule>(hold),
                                          static_cast<jitflow::Objective>(objective)));
    });
}

Risk risk(const Plan& plan, const Result& result, int samples, std::uint64_t seed) {
    if (samples < 1 || samples > limits::samples)
        throw Error("samples must lie between 1 and " + std::to_string(limits::samples));
    return withOwnErrors(plan, [&] {
        const InstancePtr instance = instanceOf(plan);
        const Schedule schedule(instance, decisionsOf(result, *instance), static_cast<HoldRule>(result.hold),
                                static_cast<jitflow::Objective>(result.objective));
        const jitflow::Risk found = estimateRisk(schedule, {samples, seed});
        Risk plain{{}, found.expectedPenalty, found.penaltyMargin, found.expectedOnTime};
        for (const auto& [chance, likely] : found.jobs)
            plain.jobs.push_back({chance, instance->timeScale().toReal(likely.from),
                                  instance->timeScale().toReal(likely.until)});
        if (const std::optional<Culprit> culprit = findCulprit(schedule, {samples, seed}))
            plain.stageThatMatters = culprit->stage;
        return plain;
    });
}

std::vector<Result> tradeoff(const Plan& plan, const Options& options) {
    return withOwnErrors(plan, [&] {
        std::vector<Result> results;
        for (const Solution& point : findTradeoff(requestOf(plan, options)))
            results.push_back(resultOf(point));
        return results;
    });
}

std::vector<Overtime> overtime(const Plan& plan, double hours, const Options& options, double hoursPerDay) {
    if (!(hours >= 0 && hours <= 10'000 && hoursPerDay >= 0 && hoursPerDay <= 24))
        throw Error("hours must lie between 0 and 10000, and hoursPerDay between 0 and 24");
    return withOwnErrors(plan, [&] {
        std::vector<Overtime> choices;
        for (const OvertimeChoice& found :
             adviseOvertime(requestOf(plan, options), {static_cast<std::int64_t>(60 * hours),
                                                       static_cast<std::int64_t>(60 * hoursPerDay)})) {
            Overtime choice{found.hours(), std::vector<std::vector<Stop>>(plan.machines.size()),
                            resultOf(found.solution)};
            const Scale scale = found.solution.schedule->instance().timeScale();
            for (const auto& [machine, period] : found.blocks)
                choice.blocks[machine].push_back({scale.toReal(period.from), scale.toReal(period.until)});
            choices.push_back(std::move(choice));
        }
        return choices;
    });
}

Plan generate(int jobs, int machines, double k1, double k2, std::uint64_t seed) {
    return withOwnErrors({}, [&] {
        return plainPlanOf(*generateInstance({jobs, machines, {k1, k2}, seed}));
    });
}

std::vector<std::string> algorithms() {
    std::vector<std::string> names;
    for (const Solver& solver : solvers())
        names.emplace_back(solver.name);
    return names;
}

std::string_view version() {
    return JITFLOW_VERSION;
}

} // namespace jitflow::api
