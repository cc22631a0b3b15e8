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
    for (const std::string& machine : instance.data().machineNames)
        titles.insert(titles.end(), {machine + " start", machine + " end"});
    for (const NoteColumn& column : instance.data().notes)
        titles.push_back(column.header);
    sheet.header(titles);

    for (int position = 0; position < schedule.size(); ++position) {
        const Job& job = schedule.job(position);
        sheet.number(position + 1, {});
        sheet.text(instance.jobName(schedule.jobAt(position)));
        sheet.time(instance, job.earliest);
        sheet.time(instance, job.due);
        sheet.number(job.weight, instance.weightScale());
        sheet.time(instance, job.release);
        sheet.text(keyword(schedule.status(position)));
        const char* rejected = solution.rejected(position) ? "true" : "false";
        sheet.text(solution.acceptedCount ? rejected : "");
        sheet.time(instance, schedule.start(position, 0));
        sheet.time(instance, schedule.completion(position));
        addLength(schedule.slack(position));
        addLength(schedule.earliness(position));
        addLength(schedule.tardiness(position));
        for (int machine = 0; machine < instance.machineCount(); ++machine) {
            sheet.time(instance, schedule.start(position, machine));
            sheet.time(instance, schedule.end(position, machine));
        }
        for (const NoteColumn& column : instance.data().notes)
            sheet.text(column.values[schedule.jobAt(position)]);
        sheet.endRow();
    }
}

} // namespace jitflow::io
