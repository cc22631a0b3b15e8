#include "core/io/results/result_writers.h"
#include "core/io/text/csv.h"
#include "core/io/text/output_file.h"
#include "core/io/values/entry.h"
#include "core/model/decimal.h"

namespace jitflow::io {

void writeResultCsv(const Solution& solution, QIODevice& device) {
    const Schedule& schedule = *solution.schedule;
    const Instance& instance = schedule.instance();
    TextSink sink(device);
    std::string& line = sink.text();
    const auto addTime = [&](Time time) { appendTime(line += ',', instance, time); };

    line += "position,job,earliest,due,weight,release,status,rejected,start,end,slack,earliness,tardiness";
    for (const std::string& machine : instance.data().machineNames) {
        appendCsvText(line += ',', machine + " start");
        appendCsvText(line += ',', machine + " end");
    }
    for (const NoteColumn& column : instance.data().notes)
        appendCsvText(line += ',', column.header);
    sink.endLine();

    for (int position = 0; position < schedule.size(); ++position) {
        const Job& job = schedule.job(position);
        line += std::to_string(position + 1);
        appendCsvText(line += ',', instance.jobName(schedule.jobAt(position)));
        addTime(job.earliest);
        if (line += ','; job.hasDueDate())
            appendTime(line, instance, job.due);
        appendDecimal(line += ',', job.weight, instance.weightScale());
        addTime(job.release);
        line.append(",").append(keyword(schedule.status(position))).append(",");
        if (solution.acceptedCount)
            line += solution.rejected(position) ? "true" : "false";
        addTime(schedule.start(position, 0));
        addTime(schedule.completion(position));
        if (line += ','; schedule.slack(position))
            appendDecimal(line, *schedule.slack(position), instance.timeScale());
        for (const Time span : {schedule.earliness(position), schedule.tardiness(position)})
            appendDecimal(line += ',', span, instance.timeScale());
        for (int machine = 0; machine < instance.machineCount(); ++machine) {
            addTime(schedule.start(position, machine));
            addTime(schedule.end(position, machine));
        }
        for (const NoteColumn& column : instance.data().notes)
            appendCsvText(line += ',', column.values[schedule.jobAt(position)]);
        sink.endLine();
    }
}

} // namespace jitflow::io
