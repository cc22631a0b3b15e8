#include "core/solvers/goals/task.h"

namespace jitflow::goals {

std::vector<Task> tasksOf(const Problem& problem) {
    const int stages = problem.stageCount();
    std::vector<Task> tasks(problem.jobs.size() * stages);
    for (int index = 0; index < problem.size(); ++index) {
        const OpenJob& job = problem.jobs[index];
        int previous = -1;
        for (int stage = job.firstStage; stage <= job.lastStage; ++stage) {
            if (job.skips(stage))
                continue;
            const int cell = index * stages + stage;
            tasks[cell] = {.job = index,
                           .previous = previous,
                           .family = job.families[stage],
                           .wait = previous < 0 ? 0 : problem.stage(previous % stages).wait,
                           .ready = job.readyAt(stage, previous < 0 ? job.ready : 0)};
            if (previous >= 0)
                tasks[previous].next = cell;
            previous = cell;
        }
    }
    return tasks;
}

} // namespace jitflow::goals
