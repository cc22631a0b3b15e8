#include "core/solvers/greedy/paper_script.h"

#include <array>

namespace jitflow {
namespace {

/// Takes whole sentences, as other languages cannot share a part between them.
PaperScript scriptWith(const char* candidateRule, const char* noCandidate, const Phrase& worthLess) {
    using enum Quote;
    enum Lines { Queue, Take, Accept, Try, Swap, Reject };
    return {
        .pseudocode =
            {{{0, translatable("Steps", "Queue the jobs in Q by earliest date")},
              {0, translatable("Steps", "Take the next job j from Q, and time it after T")},
              {1, translatable("Steps", "If it ends by its due date, add it to T")},
              {1, candidateRule},
              {2, translatable("Steps", "If j fits without r: r goes to L, and j to T")},
              {1, translatable("Steps", "If no r helps, j goes to L")},
              {0, translatable("Steps", "When Q is empty, run T, and then L by due date")}},
             {translatable("Steps", "The jobs wait in Q by their earliest dates, with %1 first."), {Name}},
             {translatable(
                  "Steps",
                  "%1 is next. Is it accepted, does another job make way for it, or is it rejected?"),
              {Name}}},
        .accept = {"accept",
                   Accept,
                   {translatable("Steps", "%1 ends at %2, inside its window %3, so it is accepted."),
                    {Name, End, Window}}},
        .acceptUndated = {"accept",
                          Accept,
                          {translatable("Steps", "%1 has no due date, so it is accepted. It ends at %2."),
                           {Name, End}}},
        .late = {"late",
                 Take,
                 {translatable("Steps", "%1 would end at %2, %3 after its due date."),
                  {Name, End, FirstLateness}}},
        .tryInVain = {"try",
                      Try,
                      {translatable(
                           "Steps",
                           "Without %1 (%2), %3 would end at %4, which is still after its due date %5."),
                       {OtherName, Reason, Name, End, Due}}},
        .tryWithSuccess = {"try",
                           Try,
                           {translatable("Steps",
                                         "Without %1 (%2), %3 would end at %4, which meets its due date %5."),
                            {OtherName, Reason, Name, End, Due}}},
        .swap = {"swap",
                 Swap,
                 {translatable("Steps", "%1 would end at %2, %3 after its due date. Without %4 (%5) it ends "
                                        "at %6, so %4 is dropped."),
                  {Name, FirstEnd, FirstLateness, OtherName, Reason, End}}},
        .rejectAfterTries =
            {"reject",
             Reject,
             {translatablePlural(
                  "Steps", "%1 is still late without any one of its %n candidate(s), so it is rejected."),
              {Name}}},
        .rejectWithoutCandidate = {"reject", Reject, {noCandidate, {Name}}},
        .rejectMust = {"reject",
                       Reject,
                       {translatable("Steps",
                                     "No accepted job may make way for %1, so it is rejected for now."),
                        {Name}}},
        .worthLess = worthLess,
        .noMust = {translatable("Steps", "no must")}};
}

} // namespace

const PaperScript& paperScript(Heuristic heuristic, Objective objective) {
    using enum Quote;
    static const std::array scripts{
        scriptWith(translatable("Steps", "Else try each r in T that has less weight"),
                   translatable("Steps", "No accepted job has less weight than %1, so %1 is rejected."),
                   {translatable("Steps", "weight %1 < %2"), {OtherCost, Cost}}),
        scriptWith(
            translatable("Steps", "Else try each r in T that takes longer on the first machine"),
            translatable("Steps",
                         "No accepted job takes longer on the first machine than %1, so %1 is rejected."),
            {translatable("Steps", "first time %1 > %2"), {OtherFirstTime, FirstTime}}),
        scriptWith(
            translatable("Steps", "Else try each r in T that has less weight for its work"),
            translatable("Steps", "No accepted job has less weight for its work than %1, so %1 is rejected."),
            {translatable("Steps", "weight for work %1 < %2"), {OtherCostForWork, CostForWork}}),
        scriptWith(translatable("Steps", "Else try each r in T that has more work"),
                   translatable("Steps", "No accepted job has more work than %1, so %1 is rejected."),
                   {translatable("Steps", "work %1 > %2"), {OtherWork, Work}})};
    return scripts[(heuristic == Heuristic::F2 ? 2 : 0) + (objective == Objective::Count ? 1 : 0)];
}

} // namespace jitflow
