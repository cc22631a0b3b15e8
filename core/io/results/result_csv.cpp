#include "core/io/results/result_writers.h"

namespace jitflow::io {

void writeResultCsv(const Solution& solution, QIODevice& device, CsvStyle style) {
    const Schedule& schedule = *solution.schedule;
    const Instance& instance = schedule.instance();
    CsvSheetWriter sheet(device, style);
    const auto addLength = [&](std::optional<Time> length) {
        length ? sheet.number(*length, instance.timeScale()) : sheet.text({});
    };

    std::vector<std::string> titles{"position", "job",       "earliest", "due",   "weight",
                                    "release",  "status",    "rejected", "start", "end",
                                    "slack",    "earliness", "tardiness"};
    for (const Stage& stage : instance.data().stages) {
        if (instance.isLine())
            titles.insert(titles.end(), {stage.name + " machine", stage.name + " changeover"});
        titles.insert(titles.end(), {stage.name + " start", stage.name + " end"});
    }
    for (const NoteColumn& column : instance.data().notes)
        titles.push_back(column.header);
    sheet.header(titles);

    int position = 0;
    for (const JobIndex index : schedule.byFirstStart()) {
        const Job& job = instance.job(index);
        sheet.number(++position, {});
        sheet.text(instance.jobName(index));
        sheet.time(instance, job.earliest);
        sheet.time(instance, job.due);
        sheet.number(job.weight, instance.weightScale());
        sheet.time(instance, job.release);
        sheet.text(keyword(schedule.status(index)));
        const char* rejected = solution.rejected(index) ? "true" : "false";
        sheet.text(solution.acceptedCount ? rejected : "");
        sheet.time(instance, schedule.start(index));
        sheet.time(instance, schedule.finish(index));
        addLength(schedule.slack(index));
        addLength(schedule.earliness(index));
        addLength(schedule.tardiness(index));
        for (const StageIndex stage : instance.stages()) {
            if (instance.skips(index, stage)) {
                for (int cell = 0; cell < 4; ++cell)
                    sheet.text({});
                continue;
            }
            if (instance.isLine()) {
                sheet.text(instance.machine(schedule.machineOf(index, stage)).name);
                addLength(schedule.changeover(index, stage));
            }
            sheet.time(instance, schedule.start(index, stage));
            sheet.time(instance, schedule.end(index, stage));
        }
        for (const NoteColumn& column : instance.data().notes)
            sheet.text(column.values[index]);
        sheet.endRow();
    }
}

} // namespace jitflow::io
