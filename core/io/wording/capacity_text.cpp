#include "core/io/wording/capacity_text.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::io {

QString CapacityText::bottleneck(const Instance& instance, const Load& load) {
    const StageLoad& fullest = load.stages[load.bottleneck];
    const QString stage = stageText(instance, load.bottleneck);
    if (!instance.hasDueDates())
        return tr("No job has a due date, so no work is due.");
    if (fullest.shortfall > 0)
        return tr("%1 is the bottleneck: by %2 it lacks %3.")
            .arg(stage, endText(instance, fullest.shortBy), realSpanText(instance, fullest.shortfall));
    return tr("Every stage has the time for its work. %1 is the fullest, at %2.")
        .arg(stage, percentText(fullest.share()));
}

QString CapacityText::period(const Instance& instance, const Load& load, std::size_t index) {
    const std::optional<Dating>& dating = instance.dating();
    return dating ? dayText(*dating, dating->dayOf(load.edges[index], instance.timeScale()))
                  : endText(instance, load.edges[index + 1]);
}

QString CapacityText::choice(const OvertimeChoice& chosen) {
    const QString penalty = PlanText::penalty(chosen.solution);
    return chosen.blocks.empty()
               ? tr("No overtime · penalty %1").arg(penalty)
               : tr("%1 of overtime · penalty %2")
                     .arg(spanText(chosen.solution.schedule->instance(), chosen.length()), penalty);
}

QStringList CapacityText::blocks(const OvertimeChoice& chosen) {
    const Instance& instance = chosen.solution.schedule->instance();
    QStringList lines;
    for (const auto& [machine, period] : chosen.blocks)
        lines << machineText(instance, machine) + ": " + periodText(instance, period.from, period.until);
    return lines;
}

} // namespace jitflow::io
