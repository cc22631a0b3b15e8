#include "core/solvers/sequence/search/calendar_evaluator.h"

#include <algorithm>

namespace jitflow {

CalendarEvaluator::CalendarEvaluator(const ReducedProblem& problem, const Stretch& stretch,
                                     std::span<const int> jobs)
    : problem_(problem), jobs_(jobs), freeAt_(jobs.size() + 1, problem.machines()),
      neededAt_(jobs.size() + 1, problem.machines()), ends_(problem.machines()) {
    std::copy(stretch.freeAt.begin(), stretch.freeAt.end(), freeAt_[0].begin());
    std::copy(stretch.neededAt.begin(), stretch.neededAt.end(), neededAt_[jobs.size()].begin());
}

Time CalendarEvaluator::lateness() const {
    Time least = endOfTime;
    for (int position = 0; position < size(); ++position)
        least = std::min(least, room(machines() - 1, freeAt_[position + 1].back(),
                                     problem_.due(jobs_[sequence_[position]])));
    return -least;
}

void CalendarEvaluator::assign(const std::vector<int>& sequence) {
    sequence_ = sequence;
    retime(0, size() - 1);
}

void CalendarEvaluator::insert(int job, int position) {
    sequence_.insert(sequence_.begin() + position, job);
    retime(position, position);
}

void CalendarEvaluator::retime(int firstForward, int firstBackward) {
    for (int position = firstForward; position < size(); ++position)
        problem_.passForward(jobs_[sequence_[position]], freeAt_[position], freeAt_[position + 1]);
    const std::size_t offset = jobs_.size() - sequence_.size();
    for (int position = firstBackward; position >= 0; --position)
        problem_.passBackward(jobs_[sequence_[position]], neededAt_[offset + position + 1],
                              neededAt_[offset + position]);
}

std::optional<int> CalendarEvaluator::leastWasteful(int job, const Time* noise, bool forced) const {
    const Route route = problem_.route(job);
    const Time soonestFirstEnd = problem_.endFor(job, 0, route.readyFirst);
    const int idleDivisor = std::max(4, machines() / 2) * (forced ? 8 : 1);
    std::optional<int> best;
    Time leastWaste = 0;
    for (int position = 0; position <= size(); ++position) {
        const std::span<const Time> needed = neededAt_[jobs_.size() - sequence_.size() + position];
        if (!forced && needed[0] < soonestFirstEnd)
            continue;
        const Time end = problem_.passForward(job, freeAt_[position], ends_);
        if (!forced && end > problem_.due(job))
            break;
        if (!forced && overshoot(ends_, needed) > 0)
            continue;
        Time spare = room(machines() - 1, end, problem_.due(job));
        Time idle = 0;
        for (int machine = 0; machine < machines(); ++machine) {
            spare = std::min(spare, room(machine, ends_[machine], needed[machine]));
            idle += (room(machine, freeAt_[position][machine], ends_[machine]) - route.times[machine]) /
                    idleDivisor;
        }
        if (const Time waste = idle - spare + noise[position]; !best || waste < leastWaste) {
            leastWaste = waste;
            best = position;
        }
    }
    return best;
}

} // namespace jitflow
