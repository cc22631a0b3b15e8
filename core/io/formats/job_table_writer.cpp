#include "core/io/formats/job_table.h"

#include "core/io/text/csv.h"
#include "core/io/text/output_file.h"
#include "core/model/decimal.h"

namespace jitflow::io {

void writeJobTable(const Instance& instance, QIODevice& device) {
    TextSink sink(device);
    std::string& line = sink.text();
    line += instance.hasReleaseTimes() ? "job,earliest,due,weight,release" : "job,earliest,due,weight";
    for (const std::string& machine : instance.data().machineNames)
        appendCsvText(line += ',', machine);
    sink.endLine();

    for (JobIndex index = 0; index < instance.jobCount(); ++index) {
        const Job& job = instance.job(index);
        appendCsvText(line, instance.jobName(index));
        appendDecimal(line += ',', job.earliest, instance.timeScale());
        appendDecimal(line += ',', job.due, instance.timeScale());
        appendDecimal(line += ',', job.weight, instance.weightScale());
        if (instance.hasReleaseTimes())
            appendDecimal(line += ',', job.release, instance.timeScale());
        for (const Time time : instance.times(index))
            appendDecimal(line += ',', time, instance.timeScale());
        sink.endLine();
    }
}

} // namespace jitflow::io
