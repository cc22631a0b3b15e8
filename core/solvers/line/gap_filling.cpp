#include "core/solvers/line/gap_filling.h"

#include "core/solvers/line/problem/inserter.h"

#include <algorithm>

namespace jitflow::line {

Plan fillGaps(const Problem& problem, Plan plan, std::span<const int> jobs, bool onTimeOnly) {
    constexpr std::size_t mostOperationsTimed = 3'000'000;
    const std::size_t affordable = mostOperationsTimed / (problem.size() * problem.stageCount() + 1);
    if (jobs.empty() || affordable < 2)
        return plan;
    QueuePlan queues(problem);
    queues.load(plan);
    const auto protect = [&](int job) {
        queues.setDeadline(job, std::max(problem.jobs[job].due, queues.finish(job)));
    };
    std::for_each(plan.order.begin(), plan.order.end(), protect);
    Random random(1);
    Inserter inserter(queues, random);
    for (const int job : jobs.first(std::min(jobs.size(), affordable))) {
        queues.setDeadline(job, onTimeOnly ? problem.jobs[job].due : never);
        if (inserter.insertSoonest(job))
            protect(job);
    }
    queues.store(plan);
    return plan;
}

} // namespace jitflow::line
