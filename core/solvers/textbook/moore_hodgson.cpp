#include "core/solvers/base/builder.h"
#include "core/solvers/base/sort_jobs.h"
#include "core/solvers/textbook/textbook.h"

#include <set>

namespace jitflow {
namespace {

struct MooreScript {
    enum Lines { Queue, Take, Accept, Drop, Again };

    Remark accept{"accept",
                  Accept,
                  {translatable("Steps", "%1 ends at %2, by its due date %3, so it is accepted."),
                   {Quote::Name, Quote::End, Quote::Due}}};
    Remark late{"late",
                Take,
                {translatable("Steps", "%1 would end at %2, %3 after its due date."),
                 {Quote::Name, Quote::End, Quote::FirstLateness}}};
    Remark swap{"swap",
                Drop,
                {translatable("Steps", "%1 is the longest, at %2, so it is dropped. %3 then ends at %4."),
                 {Quote::OtherName, Quote::OtherWork, Quote::Name, Quote::End}}};
    Remark reject{"reject",
                  Drop,
                  {translatable("Steps", "%1 is the longest itself, at %2, so it is rejected."),
                   {Quote::Name, Quote::Work}}};
    Remark hopeless{
        "reject",
        Drop,
        {translatable("Steps", "%1 would be late even alone, so it is rejected."), {Quote::Name}}};
    Remark dropOneOfSeveral{
        "reject",
        Again,
        {translatable("Steps", "%1 is the longest, at %2, so it is dropped. That is not enough yet."),
         {Quote::Name, Quote::Work}}};
};

class MooreRun {
public:
    explicit MooreRun(const SolveRequest& request)
        : request_(request), instance_(*request.instance), builder_(request) {}

    Proposal run() {
        JobList queue = request_.openJobs();
        sortJobs(queue, [&](JobIndex job) { return instance_.job(job).due; });
        for (const JobIndex job : queue)
            for (bool settled = false; !settled && !request_.stop.stop_requested();)
                settled = take(job);
        return builder_.proposal();
    }

private:
    /// Returns whether the job is accepted or rejected. On one machine without holding, that needs one call.
    bool take(JobIndex job) {
        static const MooreScript script;
        const Evaluator& evaluator = builder_.evaluator();
        const Time due = instance_.job(job).due;
        if (evaluator.endIfAppended(job) <= due) {
            builder_.insert(job, {}, {lasting(script.accept)});
            byWork_.emplace(instance_.totalTime(job), job);
            return true;
        }
        builder_.tryOut(job, {}, {}, {lasting(script.late)});
        const bool longest = byWork_.empty() || byWork_.rbegin()->first <= instance_.totalTime(job);
        if (longest || evaluator.endIf(job, 0) > due) {
            builder_.reject(job, {lasting(longest ? script.reject : script.hopeless)});
            return true;
        }
        const JobIndex other = byWork_.extract(std::prev(byWork_.end())).value().second;
        if (evaluator.endIf(job, evaluator.size(), other) > due) {
            builder_.reject(other, {lasting(script.dropOneOfSeveral)});
            return false;
        }
        builder_.swap(other, job, {lasting(script.swap)});
        byWork_.emplace(instance_.totalTime(job), job);
        return true;
    }

    const SolveRequest& request_;
    const Instance& instance_;
    Builder builder_;
    /// The accepted jobs.
    std::set<std::pair<Time, JobIndex>> byWork_;
};

} // namespace

Proposal proposeMooreHodgson(const SolveRequest& request) {
    constexpr int mostJobs = 20'000;
    requireAtMost(mostJobs, "Moore–Hodgson", *request.instance);
    return MooreRun(request).run();
}

Pseudocode mooreHodgsonPseudocode(Objective /*objective*/) {
    return {{{0, translatable("Steps", "Queue the jobs in Q by due date")},
             {0, translatable("Steps", "Take the next job j from Q, and time it after T")},
             {1, translatable("Steps", "If it ends by its due date, add it to T")},
             {1, translatable("Steps", "Else the longest of T and j goes to L")},
             {2, translatable("Steps", "Repeat while j is still late")},
             {0, translatable("Steps", "When Q is empty, run T, and then L by due date")}},
            {translatable("Steps", "The jobs wait in Q by their due dates, with %1 first."), {Quote::Name}},
            {translatable("Steps",
                          "%1 is next. Is it accepted, does another job make way for it, or is it rejected?"),
             {Quote::Name}}};
}

} // namespace jitflow
