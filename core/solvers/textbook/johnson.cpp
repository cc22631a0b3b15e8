#include "core/solvers/base/builder.h"
#include "core/solvers/base/sort_jobs.h"
#include "core/solvers/textbook/textbook.h"

namespace jitflow {

Proposal proposeJohnson(const SolveRequest& request) {
    using enum Quote;
    static const Remark toFront{
        "insert",
        2,
        {translatable(
             "Steps",
             "%1 has the shortest time left, %2, and it is an a. So it goes to the front, at place %3."),
         {Name, FigureAsSpan, Place}}};
    static const Remark toBack{
        "insert",
        3,
        {translatable(
             "Steps",
             "%1 has the shortest time left, %2, and it is a b. So it goes to the back, at place %3."),
         {Name, FigureAsSpan, Place}}};

    const Instance& instance = *request.instance;
    const auto without = [&](JobIndex job, StageIndex stage) {
        return instance.totalTime(job) - (instance.stageCount() > 1 ? instance.times(job)[stage] : 0);
    };
    const auto a = [&](JobIndex job) { return without(job, instance.lastStage()); };
    const auto b = [&](JobIndex job) { return without(job, StageIndex(0)); };
    JobList jobs = request.openJobs();
    sortJobs(jobs, [&](JobIndex job) { return std::min(a(job), b(job)); });

    Builder builder(request);
    Sequence front = request.keptHead();
    Sequence back;
    for (const JobIndex job : jobs) {
        if (builder.listening())
            builder.insert(job, builder.evaluator().size() - static_cast<int>(back.size()),
                           {lasting(a(job) <= b(job) ? toFront : toBack),
                            static_cast<double>(std::min(a(job), b(job)))});
        (a(job) <= b(job) ? front : back).push_back(job);
    }
    front.insert(front.end(), back.rbegin(), back.rend());
    return {std::move(front)};
}

Pseudocode johnsonPseudocode(Objective /*objective*/) {
    return {{{0, translatable("Steps", "a is a job's work before the last stage, b that after the first")},
             {0, translatable("Steps", "Find the shortest a or b in Q")},
             {1, translatable("Steps", "If it is an a, the job joins the front part of T, as its last")},
             {1, translatable("Steps", "If it is a b, it joins the back part of T, as its first")},
             {0, translatable("Steps", "Run T")}},
            {translatable("Steps", "All jobs wait in Q.")},
            {translatable("Steps", "Which job is placed next, and at the front or at the back?")}};
}

} // namespace jitflow
