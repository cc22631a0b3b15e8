#include "core/io/formats/job_table_writer.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/header_words.h"
#include "core/io/workbook/workbook_writer.h"
#include "core/model/rules.h"

#include <QIODevice>

#include <string>
#include <vector>

namespace jitflow::io {
namespace {

/// A name that would be read as something else is marked for what it is.
std::string machineHeader(const Instance& instance, const std::string& name) {
    const std::string unit(instance.dating() ? keyword(instance.dating()->unit) : "");
    std::string header = unit.empty() ? name : name + " (" + unit + ")";
    const HeaderMeaning meaning = meaningOf(header);
    const bool plain = meaning.kind == HeaderKind::Machine || meaning.kind == HeaderKind::Unknown;
    return plain && meaning.name == name && !meaning.marked && !meaning.foreignUnit
               ? header
               : name + (unit.empty() ? " [machine]" : " [machine, " + unit + "]");
}

std::string noteHeader(const NoteColumn& column) {
    const HeaderMeaning meaning = meaningOf(column.header);
    const bool words = std::all_of(column.values.begin(), column.values.end(), [](const std::string& value) {
        return !isValue(contentOf({withoutCurrency(value)}));
    });
    return !meaning.marked && (meaning.kind == HeaderKind::Text ||
                               (meaning.kind == HeaderKind::Unknown && !meaning.unit && words &&
                                !isUnitLabel(column.header)))
               ? column.header
               : column.header + " [text]";
}

class JobSheet {
public:
    JobSheet(const Instance& instance, SheetWriter& sheet)
        : instance_(instance), sheet_(sheet), releases_(instance.hasReleaseTimes() || instance.dating()),
          musts_(std::any_of(instance.data().steering.begin(), instance.data().steering.end(),
                             std::mem_fn(&Steering::must))) {}

    void write() {
        writeHeader();
        for (JobIndex index = 0; index < instance_.jobCount(); ++index) {
            const Job& job = instance_.job(index);
            sheet_.text(isTotalLabel(instance_.jobName(index)) ? "'" + instance_.jobName(index)
                                                               : instance_.jobName(index));
            if (instance_.dating() && job.earliest == 0)
                sheet_.text({});
            else
                date(job.earliest);
            date(job.due, true);
            sheet_.number(job.weight, instance_.weightScale());
            if (releases_)
                date(job.release);
            if (musts_)
                sheet_.text(instance_.steering(index).must ? "yes" : "");
            for (const Time time : instance_.times(index))
                length(time);
            for (const NoteColumn& column : instance_.data().notes)
                sheet_.text(column.values[index]);
            sheet_.endRow();
        }
    }

private:
    void writeHeader() {
        const std::vector<Job>& jobs = instance_.data().jobs;
        // Otherwise the first release tells the start.
        if (instance_.dating() &&
            (std::all_of(jobs.begin(), jobs.end(), [](const Job& job) { return job.release > 0; }) ||
             std::any_of(jobs.begin(), jobs.end(), std::mem_fn(&Job::overdue)))) {
            sheet_.text("Plan start:");
            date(0);
            sheet_.endRow();
        }
        std::vector<std::string> titles{"job", "earliest", "due", "weight"};
        if (releases_)
            titles.emplace_back("release");
        if (musts_)
            titles.emplace_back("must");
        for (const std::string& machine : instance_.data().machineNames)
            titles.push_back(machineHeader(instance_, machine));
        for (const NoteColumn& column : instance_.data().notes)
            titles.push_back(noteHeader(column));
        sheet_.header(titles);
    }

    void date(Time time, bool deadline = false) { sheet_.time(instance_, time, deadline); }

    /// In the header's unit where that is exact, and else with a unit of its own.
    void length(Time time) {
        const Scale scale = instance_.timeScale();
        const int seconds = secondsIn(instance_.dating().value_or(Dating()).unit);
        const Time fine = time * (finestScale.factor() / scale.factor());
        if (seconds == 60)
            sheet_.number(time, scale);
        else if (seconds == 1 && fine < endOfTime / 60 && (fine * 60 + 59) % 1000 < 60)
            // 40 s is kept as 0.666666 min, and reads back as that.
            sheet_.number((fine * 60 + 59) / 1000, {3});
        else if (fine < endOfTime / 60 && fine * 60 % seconds == 0)
            sheet_.number(fine * 60 / seconds, finestScale);
        else
            sheet_.text(formatDecimal(time, scale) + " min");
    }

    const Instance& instance_;
    SheetWriter& sheet_;
    bool releases_;
    bool musts_;
};

} // namespace

void writeJobTable(const Instance& instance, QIODevice& device, CsvStyle style) {
    CsvSheetWriter sheet(device, style);
    JobSheet(instance, sheet).write();
}

void writeJobWorkbook(const Instance& instance, QIODevice& device) {
    WorkbookWriter workbook;
    workbook.addSheet("Jobs");
    JobSheet(instance, workbook).write();
    workbook.finish(device);
}

bool fitsJobTable(const Instance& instance) {
    return !instance.hasCalendars() && instance.data().frozenUntil == 0 &&
           keptCount(instance, inputOrder(instance)) == 0;
}

} // namespace jitflow::io
