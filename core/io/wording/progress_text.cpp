#include "core/io/wording/progress_text.h"

#include "core/io/wording/values.h"

namespace jitflow::io {

QString ProgressText::ofJob(const Instance& instance, JobIndex job) {
    if (!instance.hasBegun(job))
        return tr("Not begun");
    const Record& record = *instance.recordOf(job, StageIndex(instance.progress()->nextStage[job] - 1));
    const QString machine = machineText(instance, record.machine);
    if (record.state == Record::State::Finished)
        return tr("Finished on %1 at %2").arg(machine, endText(instance, record.end));
    return tr("Running on %1 since %2, %3 left")
        .arg(machine, timeText(instance, record.start), spanText(instance, instance.remainingOf(record)));
}

QString ProgressText::delivered(std::span<const Delivery> deliveries) {
    if (deliveries.empty())
        return tr("No order has been finished yet");
    const auto onTime = std::count_if(deliveries.begin(), deliveries.end(), std::mem_fn(&Delivery::onTime));
    return tr("%1 of %2 delivered on time (%3)")
        .arg(countText(onTime), countText(std::ssize(deliveries)),
             percentText(static_cast<double>(onTime) / static_cast<double>(deliveries.size())));
}

QStringList ProgressText::cells(const Instance& instance, const Delivery& delivery) {
    return {plainText(delivery.name), dueText(instance, {.due = delivery.due.value_or(noDueDate)}),
            endText(instance, delivery.finish),
            delivery.onTime()
                ? tr("on time")
                : tr("tardy by %1").arg(elapsedText(instance, delivery.finish - *delivery.due))};
}

} // namespace jitflow::io
