#include "core/solvers/base/solver.h"

namespace jitflow {

Sequence SolveRequest::keptHead() const {
    if (!instance->hasSteering())
        return {};
    Sequence head = current.empty() ? inputSequence(*instance) : current;
    head.resize(keptCount(*instance, head));
    return head;
}

Decisions SolveRequest::kept() const {
    Sequence head = keptHead();
    if (head.empty() || !instance->isLine())
        return {std::move(head)};
    if (currentQueues.empty())
        return Timetable(instance, std::move(head), options.hold).decisions();
    return without({current, currentQueues}, openJobs());
}

JobList SolveRequest::openJobs() const {
    const Sequence head = keptHead();
    JobList jobs =
        head.empty() ? inputSequence(*instance) : followedByTheRest(head, inputSequence(*instance));
    jobs.erase(jobs.begin(), jobs.begin() + std::ssize(head));
    return jobs;
}

} // namespace jitflow
