#include "ui/goals/goal_effects.h"

#include "core/io/wording/values.h"
#include "ui/document/forecast.h"

namespace jitflow::ui {

QString GoalEffects::ofLateStarts(const Scenario& scenario, const std::stop_token& stop) {
    const Schedule& plan = scenario.schedule();
    QStringList waiting;
    QStringList inProgress;
    QStringList onTime;
    for (const bool late : {false, true}) {
        InstanceData data = plan.instance().data();
        data.lateStartBuffer = late ? std::optional(data.lateStartBuffer.value_or(0)) : std::nullopt;
        const Schedule variant(makeInstance(std::move(data), Scaling::AsGiven), plan.decisions(), plan.hold(),
                               plan.objective());
        const Flow flow = flowOf(variant);
        waiting << io::realSpanText(plan.instance(), flow.meanWaiting);
        inProgress << io::realText(flow.workInProgress, 1);
        if (showsChances(scenario))
            onTime << io::realText(estimateRisk(variant, {.stop = stop}).expectedOnTime, 1);
    }
    QStringList lines{tr("Mean waiting: %1").arg(waiting.join(" → ")),
                      tr("Work in progress: %1").arg(inProgress.join(" → "))};
    if (!onTime.isEmpty())
        lines << tr("Expected on time: %1").arg(onTime.join(" → "));
    return lines.join(u'\n');
}

QString GoalEffects::ofOverdueFirst(const Scenario& scenario, const std::stop_token& stop) {
    constexpr double mostSeconds = 1.5;
    SolveRequest request = scenario.request();
    request.stop = stop;
    request.options.then = SecondGoal::None;
    request.options.timeLimit = std::min(mostSeconds, request.options.effectiveTimeLimit());
    const JobList overdue = request.overdueJobs();
    QStringList penalties;
    QStringList ends;
    for (const bool first : {false, true}) {
        request.options.overdueFirst = first;
        // A side that the plan has taken already is as it stands.
        const SchedulePtr plan =
            first == scenario.settings.options.overdueFirst && scenario.solution.algorithm != givenSequence
                ? scenario.solution.schedule
                : solve(defaultSolver(), request).schedule;
        Time last = 0;
        for (const JobIndex job : overdue)
            last = std::max(last, plan->finish(job));
        penalties << io::penaltyText(*plan, plan->penalty());
        ends << io::endText(plan->instance(), last);
    }
    return tr("Penalty: %1").arg(penalties.join(" → ")) + u'\n' + tr("Done by: %1").arg(ends.join(" → "));
}

} // namespace jitflow::ui
