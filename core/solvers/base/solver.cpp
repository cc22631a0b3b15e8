#include "core/solvers/base/solver.h"

#include "core/solvers/base/sort_jobs.h"

namespace jitflow {

Sequence SolveRequest::keptHead() const {
    if (!instance->hasSteering())
        return leading;
    Sequence head = current.empty() ? inputSequence(*instance) : current;
    head.resize(keptCount(*instance, head));
    head.insert(head.end(), leading.begin(), leading.end());
    return head;
}

Decisions SolveRequest::kept() const {
    Sequence head = keptHead();
    if (head.empty() || !instance->isLine())
        return {std::move(head)};
    Queues queues;
    if (!currentQueues.empty()) {
        JobList unfrozen = openJobs();
        unfrozen.insert(unfrozen.end(), leading.begin(), leading.end());
        queues = without({current, currentQueues}, unfrozen).queues;
    }
    return Timetable(instance, {std::move(head), std::move(queues)}, options.hold).decisions();
}

Sequence SolveRequest::overdueJobs() const {
    const Timing rule = timing();
    Sequence jobs = openJobs();
    std::erase_if(jobs, [&](JobIndex index) {
        const Job& job = instance->job(index);
        return job.release > instance->openFrom() || instance->steering(index).must ||
               rule.endAlone(index) <= job.due;
    });
    sortJobs(jobs, [&](JobIndex job) {
        return -static_cast<double>(instance->job(job).weight) /
               static_cast<double>(instance->totalTime(job) + 1);
    });
    return jobs;
}

JobList SolveRequest::openJobs() const {
    const Sequence head = keptHead();
    JobList jobs =
        head.empty() ? inputSequence(*instance) : followedByTheRest(head, inputSequence(*instance));
    jobs.erase(jobs.begin(), jobs.begin() + std::ssize(head));
    return jobs;
}

} // namespace jitflow
