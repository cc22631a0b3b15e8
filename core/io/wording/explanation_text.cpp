#include "core/io/wording/explanation_text.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::io {

QList<ExplanationText::Section> ExplanationText::sections(const Explanation& explanation) {
    if (explanation.status() == JobStatus::OnTime)
        return {{tr("Room to slip"), {{slip(explanation)}}}};
    QList<Section> found{
        {explanation.status() == JobStatus::Early ? tr("Why it is early") : tr("Why it is late"),
         reasons(explanation)},
        {tr("What would fix it"), remedies(explanation)}};
    if (!explanation.waits.empty() && !explanation.chain.empty())
        found.append({tr("The chain that holds it up"), chain(explanation)});
    return found;
}

QString ExplanationText::slip(const Explanation& explanation) {
    const Instance& instance = explanation.schedule->instance();
    const QString job = jobText(instance, explanation.job);
    if (!explanation.slip)
        return tr("%1 could slip by any time, and no job would turn late.").arg(job);
    const Slip& found = *explanation.slip;
    const QString start = found.amount == 0
                              ? tr("%1 cannot slip at all.").arg(job)
                              : tr("%1 could slip by %2.").arg(job, elapsedText(instance, found.amount));
    if (found.limitedBy == explanation.job)
        return start + " " +
               tr("Any later, and it would leave %1 after its own due date, %2.")
                   .arg(machineText(instance, found.machine),
                        endText(instance, instance.job(explanation.job).due));
    return start + " " +
           tr("Any later on %1, and %2 would miss its due date, %3.")
               .arg(machineText(instance, found.machine), jobText(instance, found.limitedBy),
                    endText(instance, instance.job(found.limitedBy).due));
}

QString ExplanationText::waitText(const Instance& instance, const Wait& wait) {
    const QString amount = elapsedText(instance, wait.until - wait.from);
    const QString machine = machineText(instance, wait.machine);
    const WorkClock& clock = instance.clock(wait.machine);
    if (wait.changeover > 0 && clock.workBy(wait.until) - clock.workBy(wait.from) < wait.until - wait.from)
        return tr("It waits %1 for a break of %2, and for its changeover, which takes %3.")
            .arg(amount, machine, spanText(instance, wait.changeover));
    if (wait.changeover > 0)
        return tr("It waits %1 for a changeover of %2, which takes %3.")
            .arg(amount, machine, spanText(instance, wait.changeover));
    return wait.behind
               ? tr("It waits %1 for %2, until %3 leaves it at %4.")
                     .arg(amount, machine, jobText(instance, *wait.behind), timeText(instance, wait.until))
               : tr("It is held for %1 before %2.").arg(amount, machine);
}

QList<ExplanationText::Line> ExplanationText::reasons(const Explanation& explanation) {
    const Schedule& schedule = *explanation.schedule;
    const Instance& instance = schedule.instance();
    const Job& dates = instance.job(explanation.job);
    const QString job = jobText(instance, explanation.job);
    const std::vector<Operation> operations = schedule.operations(explanation.job);
    const QString lastMachine =
        instance.stage(operations.back().stage).wait > 0
            ? tr("the wait after %1").arg(machineText(instance, operations.back().machine))
            : machineText(instance, operations.back().machine);
    const QString end = endText(instance, schedule.finish(explanation.job));
    if (explanation.status() == JobStatus::Early && instance.steering(explanation.job).fixedStart)
        return {{tr("Its start is fixed, so it is not held back. It leaves %1 at %2, %3 before its window "
                    "opens at %4.")
                     .arg(lastMachine, end, elapsedText(instance, schedule.earliness(explanation.job)),
                          timeText(instance, dates.earliest))}};
    if (explanation.status() == JobStatus::Early)
        return {{tr("Nothing holds %1 back. It starts on %2 at %3 and leaves %4 at %5, %6 before its window "
                    "opens at %7.")
                     .arg(job, machineText(instance, operations.front().machine),
                          timeText(instance, operations.front().start), lastMachine, end,
                          elapsedText(instance, schedule.earliness(explanation.job)),
                          timeText(instance, dates.earliest))}};

    QList<Line> lines{
        {tr("%1 leaves %2 at %3, %4 after its due date.")
             .arg(job, lastMachine, end, elapsedText(instance, schedule.tardiness(explanation.job)))}};
    if (dates.overdue())
        lines.append({tr("It is overdue: it was due %1 before the plan starts. Alone it would end at %2.")
                          .arg(elapsedText(instance, -dates.due), endText(instance, explanation.endAlone))});
    else if (explanation.hopeless())
        lines.append({tr("It cannot be on time even alone: starting at %1 with %2 of work, it would end at "
                         "%3, which is %4 too late.")
                          .arg(timeText(instance, schedule.timing().readyFirst(explanation.job)),
                               spanText(instance, instance.totalTime(explanation.job)),
                               endText(instance, explanation.endAlone),
                               elapsedText(instance, explanation.endAlone - dates.due))});
    else
        lines.front().text +=
            " " + tr("Alone it would end at %1.").arg(endText(instance, explanation.endAlone));
    for (const Wait& wait : explanation.waits)
        lines.append({waitText(instance, wait)});
    for (const Pause& pause : explanation.pauses)
        lines.append({(instance.stage(instance.stageOf(pause.machine)).breaks == Breaks::Whole
                           ? tr("It waits %1 until %2 can do it without a break.")
                           : tr("It loses %1 while %2 is not working."))
                          .arg(elapsedText(instance, pause.amount), machineText(instance, pause.machine))});
    if (explanation.kept())
        lines.append({tr("A freeze or a fixed start keeps it in its place.")});
    return lines;
}

QString ExplanationText::chainStart(WaitedFor cause) {
    switch (cause) {
    case WaitedFor::Release: return tr("%1 cannot start on %2 before its release at %3.");
    case WaitedFor::Hold: return tr("%1 is held off %2 until %3, so as not to be early.");
    case WaitedFor::FixedStart: return tr("%1 has a fixed start on %2 at %3.");
    case WaitedFor::Changeover: return tr("%1 cannot start on %2 before its changeover ends at %3.");
    case WaitedFor::Now: return tr("%1 has not begun on %2, and cannot before %3.");
    case WaitedFor::Recorded: return tr("%1 began on %2 at %3, as recorded.");
    case WaitedFor::Freeze: return tr("%1 cannot start on %2 before the freeze ends at %3.");
    default: return tr("%1 starts on %2 at the very beginning, %3.");
    }
}

QList<ExplanationText::Line> ExplanationText::chain(const Explanation& explanation) {
    const Instance& instance = explanation.schedule->instance();
    const Operation& first = explanation.chainStart;
    QList<Line> lines{{chainStart(first.waitedFor)
                           .arg(jobText(instance, first.job), machineText(instance, first.machine),
                                timeText(instance, first.ready))}};
    for (const ChainLink& link : explanation.chain) {
        const Sequence& jobs = link.jobs;
        const QString names = jobs.size() <= 5
                                  ? jobListText(instance, jobs, 5)
                                  : tr("%1 jobs, from %2 to %3")
                                        .arg(countText(std::ssize(jobs)), jobText(instance, jobs.front()),
                                             jobText(instance, jobs.back()));
        lines.append({tr("%1, %2: %3")
                          .arg(machineText(instance, link.machine),
                               periodText(instance, link.period.from, link.period.until), names)});
    }
    return lines;
}

QString ExplanationText::consequences(const Explanation& explanation, const Remedy& remedy) {
    const Schedule& before = *explanation.schedule;
    const Schedule& after = *remedy.result;
    const QString end = endText(after.instance(), after.finish(explanation.job));
    const QString outcome = remedy.harmed.empty()
                                ? tr("It then ends at %1, and every job that is on time stays so.").arg(end)
                                : tr("It then ends at %1, at the cost of %2.")
                                      .arg(end, jobListText(after.instance(), remedy.harmed, 6));
    return outcome + " " +
           (before.penalty() == after.penalty()
                ? tr("The penalty stays %1.").arg(penaltyText(before, before.penalty()))
                : tr("The penalty goes from %1 to %2.")
                      .arg(penaltyText(before, before.penalty()), penaltyText(after, after.penalty())));
}

QList<ExplanationText::Line> ExplanationText::remedies(const Explanation& explanation) {
    const Instance& instance = explanation.schedule->instance();
    QList<Line> lines;
    const auto add = [&](const QString& change, const Remedy& remedy) {
        lines.append({change + " " + consequences(explanation, remedy), remedy.result});
    };
    if (explanation.move)
        add(tr("Move it to %1.").arg(PlanText::place(*explanation.move->result, explanation.job)),
            *explanation.move);
    if (explanation.replan)
        add(tr("Put the other jobs in a new sequence."), *explanation.replan);
    if (explanation.trade) {
        const Remedy& trade = *explanation.trade;
        QString change = trade.harmed.empty()
                             ? QString()
                             : tr("Let %1 give way.").arg(jobListText(instance, trade.harmed, 6)) + " ";
        if (!trade.deferred.empty())
            change += tr("Put off %1, late anyway.").arg(jobListText(instance, trade.deferred, 3)) + " ";
        add(change +
                tr("Move %1 to %2.")
                    .arg(jobText(instance, explanation.job), PlanText::place(*trade.result, explanation.job)),
            trade);
    }
    if (explanation.hold)
        add(tr("Hold jobs before %1.").arg(stageText(instance, instance.lastStage())), *explanation.hold);
    return lines + newDates(explanation);
}

QList<ExplanationText::Line> ExplanationText::newDates(const Explanation& explanation) {
    if (!explanation.newDate)
        return {};
    const Instance& instance = explanation.schedule->instance();
    const auto line = [&](const QString& pattern, const Remedy& remedy) {
        const Schedule& result = *remedy.result;
        const JobIndex job = explanation.job;
        return pattern.arg(endText(instance, result.finish(job)),
                           elapsedText(instance, result.tardiness(job) + result.earliness(job)));
    };
    if (explanation.status() == JobStatus::Early)
        return {{line(tr("Agree an earliest date of %1, %2 sooner."), *explanation.newDate)}};

    const Remedy inPlace = explanation.dateInPlace.value_or(*explanation.newDate);
    QList<Line> lines{
        {line(tr("With the other jobs in their present sequence, agree a due date of %1, %2 later."),
              inPlace) +
         " " +
         tr("It meets that in %1, and no other job turns late.")
             .arg(PlanText::place(*inPlace.result, explanation.job))}};
    if (explanation.dateInPlace)
        lines.prepend({line(tr("Agree a due date of %1, %2 later. With the other jobs in a new sequence it "
                               "meets that, and none turns late."),
                            *explanation.newDate),
                       explanation.newDate->result});
    if (explanation.soonestDate)
        lines.front().text += " " + tr("No sequence can do better.");
    return lines;
}

QString ExplanationText::safePromise(const SafePromise& promise, JobIndex job) {
    return tr("%1, which holds nine times in ten when times vary (%2).")
        .arg(endText(promise.plan->instance(), promise.date), PlanText::place(*promise.plan, job));
}

QList<ExplanationText::Line> ExplanationText::promises(const Promise& promise, JobIndex job) {
    const auto line = [&](const QString& pattern, const SchedulePtr& plan) {
        return Line{pattern.arg(endText(plan->instance(), plan->finish(job)), PlanText::place(*plan, job)),
                    plan};
    };
    QList<Line> lines{line(tr("%1, with the other jobs in their sequence (%2)."), promise.inPlace)};
    if (promise.replanned)
        lines.prepend(line(tr("%1, if the other jobs are put in a new sequence (%2)."), promise.replanned));
    if (promise.proven)
        lines.front().text += " " + tr("No sequence can do better.");
    return lines;
}

} // namespace jitflow::io
