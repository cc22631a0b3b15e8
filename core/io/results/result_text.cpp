#include "core/io/results/result_writers.h"
#include "core/io/text/text_table.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::io {

void writeResultText(const Solution& solution, QIODevice& device) {
    const Schedule& schedule = *solution.schedule;
    const Instance& instance = schedule.instance();
    TextSink sink(device);
    writeLine(sink, PlanText::headline(solution));
    writeLine(sink, PlanText::basis(solution));
    writeLine(sink);

    const QStringList headers{"#",
                              PlanText::tr("Job"),
                              PlanText::tr("Weight"),
                              PlanText::tr("Earliest"),
                              PlanText::tr("Due"),
                              PlanText::tr("Start"),
                              PlanText::tr("End"),
                              PlanText::tr("Outcome")};
    writeTextTable(sink, headers, "rlrrrrrl", schedule.size(), [&](int position) {
        const JobIndex index = schedule.jobAt(Position(position));
        const Job& job = instance.job(index);
        QString outcome = PlanText::outcome(schedule, index);
        if (solution.rejected(index))
            outcome = PlanText::tr("%1, rejected").arg(outcome);
        if (job.overdue())
            outcome = PlanText::tr("%1; overdue").arg(outcome);
        else if (const Time alone = schedule.timing().endAlone(index); alone > job.due)
            outcome =
                PlanText::tr("%1; even alone it would end at %2").arg(outcome, endText(instance, alone));
        return QStringList{QString::number(position + 1),
                           jobText(instance, index),
                           weightText(instance, job.weight),
                           timeText(instance, job.earliest),
                           dueText(instance, job),
                           timeText(instance, schedule.start(index)),
                           endText(instance, schedule.finish(index)),
                           outcome};
    });

    writeLine(sink);
    for (const auto& [label, value] : PlanText::measures(solution))
        writeLine(sink, "  " + label.leftJustified(20) + "  " + value);
    writeLine(sink);
    writeTextTable(sink, {PlanText::tr("Machine"), PlanText::tr("Work"), PlanText::tr("Utilisation")}, "lrr",
                   instance.machineCount(), [&](int row) {
                       const MachineIndex machine(row);
                       return QStringList{machineText(instance, machine),
                                          spanText(instance, schedule.work(machine)),
                                          percentText(schedule.utilisation(machine))};
                   });
}

} // namespace jitflow::io
