#include "core/io/wording/comparison_text.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/progress_text.h"
#include "core/io/wording/values.h"

#include <optional>

namespace jitflow::io {

namespace {

QString spanOrDash(const Instance& instance, std::optional<Time> span) {
    return span ? spanText(instance, *span) : "–";
}

QString changeoverText(const Instance& instance, const Stage& stage) {
    constexpr std::size_t most = 12;
    QStringList rows;
    for (const ChangeoverRow& row :
         std::span(stage.changeovers).first(std::min(most, stage.changeovers.size())))
        rows << plainText(instance.data().familyName(row.from)) + " → " +
                    plainText(instance.data().familyName(row.to)) + " " + spanText(instance, row.time);
    if (stage.changeovers.size() > most)
        rows << "…";
    return rows.isEmpty() ? "–" : rows.join(", ");
}

} // namespace

QString ComparisonText::subject(const InputDifference& difference) const {
    using Kind = InputDifference::Kind;
    const int jobSide = difference.job[0] ? 0 : 1;
    const int columnSide = difference.column[0] ? 0 : 1;
    QString job =
        difference.job[jobSide] ? jobText(plans_[jobSide]->instance(), *difference.job[jobSide]) : QString();
    const Instance& owner = plans_[columnSide]->instance();
    const int column = difference.column[columnSide].value_or(0);
    switch (difference.kind) {
    case Kind::Dating: return tr("Start and unit");
    case Kind::Freeze: return tr("Frozen until");
    case Kind::Machine: return machineText(owner, MachineIndex(column));
    case Kind::Route: return tr("Route");
    case Kind::Now: return tr("Now");
    case Kind::Progress: return tr("%1: progress").arg(job);
    case Kind::Calendar: return tr("%1: hours").arg(machineText(owner, MachineIndex(column)));
    case Kind::Job: return job;
    case Kind::Overtaking: return tr("Overtaking");
    case Kind::Spread: return tr("Spread of times");
    case Kind::LateStarts: return tr("Late starts, with a buffer of");
    case Kind::Cap: return job.isEmpty() ? tr("Cap on tardiness") : tr("%1: cap on tardiness").arg(job);
    case Kind::StageRules: return stageText(owner, StageIndex(column));
    case Kind::Changeovers: return tr("%1: changeovers").arg(stageText(owner, StageIndex(column)));
    case Kind::MachineRules:
        return tr("%1: speed and first family").arg(machineText(owner, MachineIndex(column)));
    case Kind::JobFamily: return tr("%1: family").arg(job);
    case Kind::Earliest: return tr("%1: earliest").arg(job);
    case Kind::Due: return tr("%1: due").arg(job);
    case Kind::Cost: return tr("%1: weight").arg(job);
    case Kind::Release: return tr("%1: release").arg(job);
    case Kind::Work: return job + ": " + stageText(owner, StageIndex(column));
    case Kind::Must: return tr("%1: must").arg(job);
    case Kind::Frozen: return tr("%1: frozen").arg(job);
    case Kind::FixedStart: return tr("%1: fixed start").arg(job);
    case Kind::Note: return job + ": " + plainText(owner.data().notes[column].header);
    }
    return {};
}

QString ComparisonText::shopValue(const InputDifference& difference, int side) const {
    using Kind = InputDifference::Kind;
    const Instance& instance = plans_[side]->instance();
    switch (difference.kind) {
    case Kind::Dating:
        return instance.dating() ? timeText(instance, 0) + ", " + unitText(instance.dating()->unit) : "–";
    case Kind::Freeze:
        return instance.data().frozenUntil > 0 ? timeText(instance, instance.data().frozenUntil) : "–";
    case Kind::Now: return timeText(instance, instance.data().now);
    case Kind::Machine: return difference.column[side] ? tr("in the route") : "–";
    case Kind::Calendar: return PlanText::calendar(instance, MachineIndex(*difference.column[side]));
    case Kind::Overtaking: return instance.overtaking() ? tr("yes") : tr("no");
    case Kind::Spread: return percentText(finestScale.toReal(instance.data().spread.value_or(defaultSpread)));
    case Kind::LateStarts: return spanOrDash(instance, instance.data().lateStartBuffer);
    case Kind::Cap: return spanOrDash(instance, instance.data().maxTardiness);
    case Kind::StageRules: return PlanText::stageRules(instance, StageIndex(*difference.column[side]));
    case Kind::Changeovers:
        return changeoverText(instance, instance.stage(StageIndex(*difference.column[side])));
    case Kind::MachineRules: {
        const Machine& machine = instance.machine(MachineIndex(*difference.column[side]));
        return ("× " + speedText(machine) + " " + plainText(instance.data().familyName(machine.family)))
            .trimmed();
    }
    default: break;
    }
    QStringList route;
    for (const StageIndex stage : instance.stages())
        route << stageText(instance, stage);
    return route.join(" → ");
}

QString ComparisonText::jobValue(const InputDifference& difference, int side) const {
    using Kind = InputDifference::Kind;
    if (!difference.job[side])
        return "–";
    const Schedule& plan = *plans_[side];
    const Instance& instance = plan.instance();
    const JobIndex index = *difference.job[side];
    const Job& job = instance.job(index);
    const Steering steering = instance.steering(index);
    const std::optional<int> column = difference.column[side];
    switch (difference.kind) {
    case Kind::Earliest: return timeText(instance, job.earliest);
    case Kind::Due: return dueText(instance, job);
    case Kind::Cost: return weightText(instance, job.weight);
    case Kind::Release: return timeText(instance, job.release);
    case Kind::Work: return workText(instance, index, StageIndex(*column));
    case Kind::JobFamily: return familyText(instance, index);
    case Kind::Progress: return ProgressText::ofJob(instance, index);
    case Kind::Cap: return spanOrDash(instance, steering.maxTardiness);
    case Kind::Must: return steering.must ? tr("yes") : tr("no");
    case Kind::Frozen: return steering.frozen ? tr("yes") : tr("no");
    case Kind::FixedStart: return steering.fixedStart ? timeText(instance, *steering.fixedStart) : "–";
    case Kind::Note: return column ? plainText(instance.data().notes[*column].values[index]) : "–";
    default: return PlanText::outcome(plan, index);
    }
}

QStringList ComparisonText::input(const InputDifference& difference) const {
    const auto value =
        difference.job[0] || difference.job[1] ? &ComparisonText::jobValue : &ComparisonText::shopValue;
    return {subject(difference), (this->*value)(difference, 0), (this->*value)(difference, 1)};
}

bool ComparisonText::changesStatus(const std::array<JobIndex, 2>& job) const {
    return plans_[0]->status(job[0]) != plans_[1]->status(job[1]);
}

QStringList ComparisonText::outcome(const std::array<JobIndex, 2>& job) const {
    QStringList cells{jobText(plans_[0]->instance(), job[0])};
    for (const int side : {0, 1}) {
        const Schedule& plan = *plans_[side];

        if (!changesStatus(job))
            cells << endText(plan.instance(), plan.finish(job[side]));
        else
            cells << (plan.status(job[side]) == JobStatus::OnTime ? PlanText::status(JobStatus::OnTime)
                                                                  : PlanText::outcome(plan, job[side]));
    }
    return cells;
}

} // namespace jitflow::io
