#include "core/solvers/solution.h"

#include "core/risk/risk.h"

namespace jitflow {

std::optional<Weight> Solution::rejectedWeight() const {
    if (!acceptedCount)
        return std::nullopt;
    Weight total = 0;
    for (const JobIndex job : schedule->sequence())
        total += rejected(job) ? schedule->instance().cost(job, schedule->objective()) : 0;
    return total;
}

Solution solutionOf(SchedulePtr schedule) {
    Solution solution{std::string(givenSequence), std::move(schedule)};
    if (solution.schedule->objective() == Objective::Expected)
        solution.expectedPenalty = expectedPenalty(*solution.schedule);
    return solution;
}

Solution solutionSoFar(std::string_view algorithm, const Progress& progress) {
    Solution solution = solutionOf(progress.schedule);
    solution.algorithm = algorithm;
    solution.seconds = progress.seconds;
    if (!solution.expectedPenalty)
        solution.lowerBound = progress.lowerBound;
    return solution;
}

} // namespace jitflow
