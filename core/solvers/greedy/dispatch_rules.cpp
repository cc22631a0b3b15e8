#include "core/solvers/greedy/dispatch_rules.h"

#include "core/model/ratio.h"
#include "core/solvers/base/builder.h"
#include "core/solvers/base/sort_jobs.h"

namespace jitflow {
namespace {

struct RuleScript {
    const char* choice;
    Remark next;
};

const RuleScript& ruleScript(DispatchRule rule) {
    using enum Quote;
    static const std::array<RuleScript, 3> scripts{
        {{translatable("Steps", "Add the job of Q that is due first to T"),
          {"accept", 1, {translatable("Steps", "%1 is due first, at %2. It ends at %3."), {Name, Due, End}}}},
         {translatable("Steps", "Add the job of Q that has the least work to T"),
          {"accept",
           1,
           {translatable("Steps", "%1 has the least work, %2. It ends at %3."), {Name, Work, End}}}},
         {translatable("Steps", "Add the job of Q with the most weight for its work to T"),
          {"accept",
           1,
           {translatable("Steps", "%1 has the most weight for its work, %2. It ends at %3."),
            {Name, CostForWork, End}}}}}};
    return scripts[static_cast<int>(rule)];
}

} // namespace

Proposal proposeByRule(DispatchRule rule, const SolveRequest& request) {
    const Instance& instance = *request.instance;
    Sequence open = request.openJobs();
    if (rule == DispatchRule::Wspt)
        sortJobs(open, [&](JobIndex job) {
            return Falling<Ratio>{Ratio{instance.job(job).weight, instance.totalTime(job)}.sortable()};
        });
    else
        sortJobs(open, [&](JobIndex job) {
            return rule == DispatchRule::Edd ? instance.job(job).due : instance.totalTime(job);
        });
    return appendInTurn(request, open, [&](JobIndex) { return Saying{lasting(ruleScript(rule).next)}; });
}

Pseudocode pseudocodeOfRule(DispatchRule rule) {
    return {{{0, translatable("Steps", "While jobs wait in Q:")},
             {1, ruleScript(rule).choice},
             {0, translatable("Steps", "Run T")}},
            {translatable("Steps", "All jobs wait in Q.")},
            {translatable("Steps", "Which job comes next?")}};
}

} // namespace jitflow
