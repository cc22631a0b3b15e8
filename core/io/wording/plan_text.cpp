#include "core/io/wording/plan_text.h"

#include "core/experiment/experiment_runner.h"
#include "core/io/wording/values.h"
#include "core/project/comparison.h"

#include <QLocale>

namespace jitflow::io {

QString PlanText::algorithm(std::string_view name) {
    if (const Solver* solver = findSolver(name))
        return QCoreApplication::translate("Solver", solver->title.c_str());
    return name == givenSequence ? tr("Given sequence") : excerpt(std::string(name));
}

QStringList PlanText::solverNames() {
    QStringList names;
    for (const Solver& solver : solvers())
        names << plainText(solver.name);
    return names;
}

QString PlanText::description(const Solver& solver) {
    return QCoreApplication::translate("Solver", solver.description.c_str());
}

QString PlanText::objective(Objective value) {
    switch (value) {
    case Objective::Weighted: return tr("Weighted");
    case Objective::Count: return tr("Count");
    case Objective::Tardiness: return tr("Weighted tardiness");
    case Objective::MaxTardiness: return tr("Largest tardiness");
    case Objective::Makespan: return tr("Makespan");
    case Objective::Expected: return tr("Expected");
    }
    return {};
}

QString PlanText::objectiveMeaning(Objective value) {
    switch (value) {
    case Objective::Weighted: return tr("Minimise the total weight of early and tardy jobs");
    case Objective::Count: return tr("Minimise the number of early and tardy jobs");
    case Objective::Tardiness: return tr("Minimise the sum of each job's weight times its tardiness");
    case Objective::MaxTardiness: return tr("Minimise the tardiness of the latest job");
    case Objective::Makespan: return tr("Finish all jobs as soon as possible, whatever their due dates");
    case Objective::Expected: return tr("Minimise the weight that is likely to be late when times vary");
    }
    return {};
}

QString PlanText::secondGoal(SecondGoal value) {
    switch (value) {
    case SecondGoal::None: return tr("Any, without further search");
    case SecondGoal::Robust: return tr("The safest when times vary");
    case SecondGoal::Tardiness: return tr("The one with the least tardiness");
    case SecondGoal::Stability: return tr("The one that moves the fewest jobs");
    case SecondGoal::Changeovers: return tr("The one with the least changeover time");
    }
    return {};
}

QString PlanText::breaks(Breaks value) {
    switch (value) {
    case Breaks::Pause: return tr("Work pauses and resumes");
    case Breaks::Whole: return tr("Work must be done in one piece");
    case Breaks::Unattended: return tr("Work runs on unattended");
    }
    return {};
}

QString PlanText::stageRules(const Instance& instance, StageIndex stage) {
    const Stage& rules = instance.stage(stage);
    QStringList parts;
    if (rules.wait > 0)
        parts << tr("Then a wait of %1").arg(spanText(instance, rules.wait));
    if (rules.spread)
        parts << tr("Times vary by %1").arg(percentText(instance.spread(stage)));
    if (rules.changeoverNeedsJob)
        parts << tr("Changeovers wait for the job");
    return (parts << breaks(rules.breaks)).join(" · ");
}

QString PlanText::hold(HoldRule value) {
    switch (value) {
    case HoldRule::Release: return tr("Hold at release");
    case HoldRule::Last: return tr("Hold before last machine");
    case HoldRule::None: return tr("No holding");
    }
    return {};
}

QString PlanText::holdMeaning(HoldRule value) {
    switch (value) {
    case HoldRule::Release: return tr("A job enters the shop no sooner than it needs to");
    case HoldRule::Last: return tr("A job works ahead, and waits before the last machine");
    case HoldRule::None:
        return tr(
            "Time this sequence with everything as soon as it can run, to see which jobs would be early");
    }
    return {};
}

QString PlanText::status(JobStatus value) {
    switch (value) {
    case JobStatus::OnTime: return tr("On time");
    case JobStatus::Early: return tr("Early");
    case JobStatus::Tardy: return tr("Tardy");
    }
    return {};
}

QString PlanText::caption(const QString& title, const Project& project) {
    return project.scenarios.size() > 1 ? title + " – " + plainText(project.scenario().name) : title;
}

QString PlanText::penalty(const Solution& solution) {
    return solution.expectedPenalty ? tr("about %1").arg(realText(*solution.expectedPenalty, 1))
                                    : penaltyText(*solution.schedule, solution.schedule->penalty());
}

QString PlanText::headline(const Solution& solution) {
    const Schedule& schedule = *solution.schedule;
    const Measures& counts = schedule.measures();
    QString line = tr("%1 of %2 on time · %3 early · %4 tardy · penalty %5")
                       .arg(countText(counts.onTime), countText(schedule.size()), countText(counts.early),
                            countText(counts.tardy), penalty(solution));
    if (const JobList missed = schedule.missedMusts(); !missed.empty())
        line += " · " + tr("%n must(s) missed", nullptr, static_cast<int>(missed.size()));
    if (const JobList missed = schedule.missedCaps(); !missed.empty())
        line += " · " + tr("%n past the cap", nullptr, static_cast<int>(missed.size()));
    if (!solution.lowerBound)
        return line;
    return line + " · " +
           (solution.provenOptimal()
                ? tr("proven optimal")
                : tr("at most %1 to gain")
                      .arg(penaltyText(schedule, schedule.penalty() - *solution.lowerBound)));
}

QString PlanText::method(const Solution& solution) {
    QStringList parts{algorithm(solution.algorithm), objective(solution.schedule->objective()),
                      hold(solution.schedule->hold())};
    if (solution.schedule->instance().data().lateStartBuffer)
        parts << tr("Late starts");
    if (solution.algorithm != givenSequence)
        parts
            << (solution.stopped ? tr("stopped after %1") : QString("%1")).arg(secondsText(solution.seconds));
    if (const int kept = keptCount(solution.schedule->instance(), solution.schedule->sequence()); kept > 0)
        parts << tr("%n job(s) frozen", nullptr, kept);
    return parts.join(" · ");
}

QString PlanText::hoursCaveat(const Instance& instance) {
    const std::vector<Machine>& machines = instance.data().machines;
    const bool shifts = std::any_of(machines.begin(), machines.end(),
                                    [](const Machine& machine) { return !machine.calendar.shifts.empty(); });
    return instance.dating() && !shifts ? tr("Machines work around the clock") : QString();
}

QString PlanText::basis(const Solution& solution) {
    const QString caveat = hoursCaveat(solution.schedule->instance());
    return caveat.isEmpty() ? method(solution) : caveat + " · " + method(solution);
}

QString PlanText::progress(const ExperimentProgress& made) {
    QString runs = tr("%1 of %Ln run(s)", nullptr, static_cast<int>(made.total)).arg(countText(made.done));
    if (!made.secondsLeft)
        return runs;
    const double left = *made.secondsLeft;
    if (left < 120)
        return tr("%1 · about %2 s left").arg(runs, realText(left, 0));
    return left < 7200 ? tr("%1 · about %2 min left").arg(runs, realText(left / 60, 0))
                       : tr("%1 · about %2 h left").arg(runs, realText(left / 3600, 1));
}

QString PlanText::outcome(const Timetable& timetable, JobIndex job) {
    const Instance& instance = timetable.instance();
    switch (timetable.status(job)) {
    case JobStatus::OnTime:
        return timetable.slack(job)
                   ? tr("on time, %1 to spare").arg(elapsedText(instance, *timetable.slack(job)))
                   : tr("on time, with no due date");
    case JobStatus::Early: return tr("early by %1").arg(elapsedText(instance, timetable.earliness(job)));
    case JobStatus::Tardy: return tr("tardy by %1").arg(elapsedText(instance, timetable.tardiness(job)));
    }
    return {};
}

QList<std::pair<QString, QString>> PlanText::measures(const Solution& solution) {
    const Schedule& schedule = *solution.schedule;
    const Instance& instance = schedule.instance();
    const Measures& values = schedule.measures();
    QList<std::pair<QString, QString>> rows{{tr("Penalty"), penalty(solution)}};
    if (solution.expectedPenalty)
        rows.emplaceBack(tr("Penalty as planned"), penaltyText(schedule, schedule.penalty()));
    if (solution.lowerBound)
        rows.emplaceBack(tr("Lower bound"), penaltyText(schedule, *solution.lowerBound));
    if (const std::optional<Weight> rejected = solution.rejectedWeight())
        rows.emplaceBack(schedule.objective() == Objective::Count ? tr("Rejected jobs")
                                                                  : tr("Rejected weight"),
                         countsMissedJobs(schedule.objective()) ? penaltyText(schedule, *rejected)
                                                                : weightText(instance, *rejected));
    rows.emplaceBack(instance.dating() ? tr("All done") : tr("Makespan"),
                     endText(instance, schedule.makespan()));
    rows.emplaceBack(tr("Total tardiness"), realElapsedText(instance, values.totalTardiness));
    rows.emplaceBack(tr("Weighted tardiness"), realElapsedText(instance, values.weightedTardiness));
    rows.emplaceBack(tr("Largest tardiness"), elapsedText(instance, values.maxTardiness));
    Time changeovers = 0;
    for (const MachineIndex machine : instance.machines())
        changeovers += schedule.changeoverTime(machine);
    if (changeovers > 0)
        rows.emplaceBack(tr("Changeovers"), spanText(instance, changeovers));
    if (values.minSlack) {
        rows.emplaceBack(tr("Least slack"), elapsedText(instance, *values.minSlack));
        rows.emplaceBack(tr("Mean slack"), realElapsedText(instance, values.meanSlack));
    }
    return rows;
}

QList<std::pair<QString, QString>> PlanText::flow(const Instance& instance, const Flow& values) {
    return {{tr("Mean waiting"), realSpanText(instance, values.meanWaiting)},
            {tr("Work in progress"), realText(values.workInProgress, 1)}};
}

QList<std::pair<QString, QString>> PlanText::allMeasures(const Solution& solution) {
    return measures(solution) + flow(solution.schedule->instance(), flowOf(*solution.schedule));
}

QStringList PlanText::moves(const Timetable& before, const Timetable& after, const JobList& moved) {
    const Instance& instance = after.instance();
    QStringList lines{moved.empty() ? tr("No job has to move")
                                    : tr("%n job(s) moved", nullptr, static_cast<int>(moved.size()))};
    for (const JobIndex job : moved) {
        const std::vector<Operation> former = before.operations(job);
        const std::vector<Operation> present = after.operations(job);
        // On a line, the first operation that has another machine, or with overtaking another job ahead.
        const auto [was, is] = std::mismatch(
            former.begin(), former.end(), present.begin(), [&](const Operation& a, const Operation& b) {
                return a.machine == b.machine && (a.ahead == b.ahead || !instance.overtaking());
            });
        lines << tr("%1: from %2 to %3")
                     .arg(jobText(instance, job),
                          was == former.end() ? place(before, job) : place(instance, *was),
                          was == former.end() ? place(after, job) : place(instance, *is));
    }
    return lines;
}

QString PlanText::change(const Schedule& before, const Schedule& after) {
    const StatusChanges changes = statusChanges(before, after);
    QStringList parts;
    for (const auto& [pattern, jobs] : {std::pair(tr("Turns late: %1"), changes.turnedLate),
                                        std::pair(tr("Turns early: %1"), changes.turnedEarly),
                                        std::pair(tr("Turns on time: %1"), changes.turnedOnTime)})
        if (!jobs.empty())
            parts << pattern.arg(jobListText(after.instance(), jobs, 4));
    if (parts.isEmpty())
        return tr("No job changes its status");
    return (parts << tr("Penalty %1 → %2")
                         .arg(penaltyText(before, before.penalty()), penaltyText(after, after.penalty())))
        .join(" · ");
}

QString PlanText::calendar(const Instance& instance, MachineIndex machine) {
    const Calendar& hours = instance.machine(machine).calendar;
    const auto dayName = [](int day) { return QLocale().dayName(day + 1, QLocale::ShortFormat); };
    QStringList parts;
    for (const Shift& shift : hours.shifts) {
        QStringList days;
        for (int first = 0, last = 0; first < 7; first = ++last) {
            if (!shift.days[first])
                continue;
            while (last < 6 && shift.days[last + 1])
                ++last;
            days << (last > first ? dayName(first) + "–" + dayName(last) : dayName(first));
        }
        parts << days.join(", ") + " " + clockText(shift.from) + "–" + clockText(shift.until);
    }
    if (!hours.holidays.empty())
        parts << tr("%n holiday(s)", nullptr, static_cast<int>(hours.holidays.size()));
    if (hours.stops.size() > 2)
        parts << tr("%n stop(s)", nullptr, static_cast<int>(hours.stops.size()));
    else
        for (const Period& stop : hours.stops)
            parts << tr("Stopped %1").arg(periodText(instance, stop.from, stop.until));
    for (const Period& extra : hours.overtime)
        parts << tr("Overtime %1").arg(periodText(instance, extra.from, extra.until));
    return parts.isEmpty() ? tr("Always working") : parts.join(" · ");
}

QString PlanText::place(const Instance& instance, const Operation& operation) {
    return operation.ahead
               ? tr("the place after %1 on %2")
                     .arg(jobText(instance, *operation.ahead), machineText(instance, operation.machine))
               : tr("first place on %1").arg(machineText(instance, operation.machine));
}

QString PlanText::place(const Timetable& timetable, JobIndex job) {
    if (const Instance& instance = timetable.instance(); instance.overtaking())
        return place(instance, timetable.operation(job, instance.firstStageOf(job)));
    const Position position = timetable.positionOf(job);
    if (position == 0)
        return tr("first place");
    return tr("place %1, after %2")
        .arg(countText(position + 1), jobText(timetable.instance(), timetable.jobAt(position.previous())));
}

} // namespace jitflow::io
