#include "core/io/results/result_writers.h"
#include "core/io/text/text_table.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"

namespace jitflow::io {

namespace {

QString routeText(const Schedule& schedule, JobIndex job) {
    QStringList machines;
    for (const StageIndex stage : schedule.instance().stages())
        if (!schedule.instance().skips(job, stage))
            machines << machineText(schedule.instance(), schedule.machineOf(job, stage));
    return machines.join(" → ");
}

void writeMachineTable(TextSink& sink, const Schedule& schedule) {
    const Instance& instance = schedule.instance();
    QStringList headers{PlanText::tr("Machine"), PlanText::tr("Work"), PlanText::tr("Utilisation")};
    if (instance.isLine())
        headers << PlanText::tr("Changeovers") << PlanText::tr("Queue");
    writeTextTable(sink, headers, "lrrrl", instance.machineCount(), [&](int row) {
        constexpr std::size_t mostNamed = 30;
        const MachineIndex machine(row);
        QStringList cells{machineText(instance, machine), spanText(instance, schedule.work(machine)),
                          percentText(schedule.utilisation(machine))};
        if (instance.isLine())
            cells << spanText(instance, schedule.changeoverTime(machine))
                  << jobListText(instance, schedule.queue(machine), mostNamed);
        return cells;
    });
}

} // namespace

void writeResultText(const Solution& solution, QIODevice& device) {
    const Schedule& schedule = *solution.schedule;
    const Instance& instance = schedule.instance();
    TextSink sink(device);
    writeLine(sink, PlanText::headline(solution));
    writeLine(sink, PlanText::basis(solution));
    if (solution.moved)
        writeLine(sink, PlanText::moves(*solution.former, schedule, *solution.moved).join("\n  "));
    writeLine(sink);

    QStringList headers{"#",
                        PlanText::tr("Job"),
                        PlanText::tr("Weight"),
                        PlanText::tr("Earliest"),
                        PlanText::tr("Due"),
                        PlanText::tr("Start"),
                        PlanText::tr("End"),
                        PlanText::tr("Outcome")};
    if (instance.isLine())
        headers.insert(headers.size() - 1, PlanText::tr("Machines"));
    const Sequence listed = schedule.byFirstStart();
    writeTextTable(sink, headers, "rlrrrrrll", schedule.size(), [&](int position) {
        const JobIndex index = listed[position];
        const Job& job = instance.job(index);
        QString outcome = PlanText::outcome(schedule, index);
        if (solution.rejected(index))
            outcome = PlanText::tr("%1, rejected").arg(outcome);
        if (job.overdue())
            outcome = PlanText::tr("%1; overdue").arg(outcome);
        else if (const Time alone = schedule.timing().endAlone(index); alone > job.due)
            outcome =
                PlanText::tr("%1; even alone it would end at %2").arg(outcome, endText(instance, alone));
        QStringList cells{QString::number(position + 1),
                          jobText(instance, index),
                          weightText(instance, job.weight),
                          timeText(instance, job.earliest),
                          dueText(instance, job),
                          timeText(instance, schedule.start(index)),
                          endText(instance, schedule.finish(index))};
        if (instance.isLine())
            cells << routeText(schedule, index);
        return cells << outcome;
    });

    writeLine(sink);
    for (const auto& [label, value] : PlanText::allMeasures(solution))
        writeLine(sink, "  " + label.leftJustified(20) + "  " + value);
    writeLine(sink);
    writeMachineTable(sink, schedule);
}

} // namespace jitflow::io
