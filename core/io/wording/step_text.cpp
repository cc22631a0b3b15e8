#include "core/io/wording/step_text.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

#include <vector>

namespace jitflow::io {
namespace {

bool isWeighted(const Replay& replay) {
    return replay.solution().schedule->objective() == Objective::Weighted;
}

} // namespace

StepText::Rule StepText::candidateRule(const Replay& replay) {
    if (replay.heuristic() == Heuristic::F1 && isWeighted(replay))
        return {tr("Else try each r in T that has less weight"),
                tr("No accepted job has less weight than %1, so %1 is rejected.")};
    if (replay.heuristic() == Heuristic::F1)
        return {tr("Else try each r in T that takes longer on the first machine"),
                tr("No accepted job takes longer on the first machine than %1, so %1 is rejected.")};
    if (isWeighted(replay))
        return {tr("Else try each r in T that has less weight for its work"),
                tr("No accepted job has less weight for its work than %1, so %1 is rejected.")};
    return {tr("Else try each r in T that has more work"),
            tr("No accepted job has more work than %1, so %1 is rejected.")};
}

QStringList StepText::pseudocode(const Replay& replay) {
    return {tr("Queue the jobs in Q by earliest date"),
            tr("Take the next job j from Q, and time it after T"),
            "    " + tr("If it ends by its due date, add it to T"),
            "    " + candidateRule(replay).line,
            "        " + tr("If j fits without r: r goes to L, and j to T"),
            "    " + tr("If no r helps, j goes to L"),
            tr("When Q is empty, run T, and then L by due date")};
}

int StepText::line(const Replay& replay, bool finished) {
    if (finished || !replay.current())
        return finished ? 6 : 0;
    switch (replay.current()->kind) {
    case Step::Kind::Late: return 1;
    case Step::Kind::Accept: return 2;
    case Step::Kind::Try: return 3;
    case Step::Kind::Swap: return 4;
    case Step::Kind::Reject: return 5;
    }
    return 0;
}

QString StepText::comparison(const Replay& replay, const Step& step) {
    const Instance& instance = replay.instance();
    const auto both = [&](const QString& pattern, const auto& textOf) {
        return pattern.arg(textOf(*step.other), textOf(step.job));
    };
    const auto weight = [&](JobIndex job) { return weightText(instance, instance.job(job).weight); };
    const auto work = [&](JobIndex job) { return spanText(instance, instance.totalTime(job)); };
    if (instance.steering(step.job).must)
        return tr("no must");
    if (replay.heuristic() == Heuristic::F1)
        return isWeighted(replay) ? both(tr("weight %1 < %2"), weight)
                                  : both(tr("first time %1 > %2"), [&](JobIndex job) {
                                        return spanText(instance, instance.times(job).front());
                                    });
    return isWeighted(replay) ? both(tr("weight for work %1 < %2"),
                                     [&](JobIndex job) { return weight(job) + "/" + work(job); })
                              : both(tr("work %1 > %2"), work);
}

QString StepText::rejection(const Replay& replay, const Step& step) {
    const QString job = jobText(replay.instance(), step.job);
    int tried = 0;
    while (replay.steps()[replay.cursor() - 2 - tried].kind == Step::Kind::Try)
        ++tried;
    if (tried == 0 && replay.instance().steering(step.job).must)
        return tr("No accepted job may make way for %1, so it is rejected for now.").arg(job);
    if (tried == 0)
        return candidateRule(replay).noCandidate.arg(job);
    return tr("%1 is still late without any one of its %n candidate(s), so it is rejected.", nullptr, tried)
        .arg(job);
}

QString StepText::sentence(const Replay& replay) {
    const Instance& instance = replay.instance();
    if (!replay.current())
        return tr("The jobs wait in Q in the order of their earliest dates, with %1 first.")
            .arg(jobText(instance, replay.arrivals().front()));
    const Step step = *replay.current();
    const Job& dates = instance.job(step.job);
    const QString job = jobText(instance, step.job);
    const QString end = endText(instance, step.end);
    const auto lateSentence = [&](Time lateEnd) {
        return tr("%1 would end at %2, %3 after its due date.")
            .arg(job, endText(instance, lateEnd), spanText(instance, lateEnd - dates.due));
    };
    switch (step.kind) {
    case Step::Kind::Accept:
        if (!dates.hasDueDate())
            return tr("%1 has no due date, so it is accepted. It ends at %2.").arg(job, end);
        return tr("%1 ends at %2, inside its window %3, so it is accepted.")
            .arg(job, end, periodText(instance, dates.earliest, dates.due));
    case Step::Kind::Late: return lateSentence(step.end);
    case Step::Kind::Try:
        return (step.end > dates.due
                    ? tr("Without %1 (%2), %3 would end at %4, which is still after its due date %5.")
                    : tr("Without %1 (%2), %3 would end at %4, which meets its due date %5."))
            .arg(jobText(instance, *step.other), comparison(replay, step), job, end,
                 endText(instance, dates.due));
    case Step::Kind::Swap: {
        const auto late = std::find_if(replay.steps().rend() - replay.cursor(), replay.steps().rend(),
                                       [](const Step& earlier) { return earlier.kind == Step::Kind::Late; });
        return lateSentence(late->end) + " " +
               tr("Without %1 (%2) it ends at %3, so %1 is dropped.")
                   .arg(jobText(instance, *step.other), comparison(replay, step), end);
    }
    case Step::Kind::Reject: return rejection(replay, step);
    }
    return {};
}

QString StepText::conclusion(const Replay& replay, const Solution* best) {
    const Solution& solution = replay.solution();
    const Schedule& schedule = *solution.schedule;
    QString text =
        tr("%1 ends with penalty %2.")
            .arg(PlanText::algorithm(solution.algorithm), penaltyText(schedule, schedule.penalty()));
    if (std::any_of(replay.steps().begin(), replay.steps().end(), [&](const Step& step) {
            return step.kind == Step::Kind::Reject && replay.instance().steering(step.job).must;
        }))
        text += " " + tr("It rejected a must, for which room was made afterwards.");
    else if (solution.rejectedWeight() != schedule.penalty())
        text += " " + tr("It rejected %1, but some of that is on time by luck.")
                          .arg(penaltyText(schedule, *solution.rejectedWeight()));
    if (!best)
        return text + " " + tr("Looking for a better plan…");
    if (best->schedule->penalty() >= schedule.penalty())
        return text + " " + (best->provenOptimal() ? tr("That is optimal.") : tr("No better plan is known."));

    Sequence saved(schedule.sequence().begin() + *solution.acceptedCount, schedule.sequence().end());
    std::erase_if(saved, [&](JobIndex job) {
        return best->schedule->status(*best->schedule->positionOf(job)) != JobStatus::OnTime;
    });
    return text + " " +
           (best->provenOptimal()
                ? tr("The optimum is %1. Of the rejected jobs, it keeps %2 on time.")
                : tr("The best known plan has %1. Of the rejected jobs, it keeps %2 on time."))
               .arg(penaltyText(schedule, best->schedule->penalty()),
                    jobListText(replay.instance(), saved, 8));
}

} // namespace jitflow::io
