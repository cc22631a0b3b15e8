#include "core/io/formats/job_table_writer.h"

#include "core/io/tables/cell_content.h"
#include "core/io/tables/column_roles.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_source.h"
#include "core/io/text/encoding.h"
#include "core/io/workbook/workbook_writer.h"
#include "core/model/rules.h"
#include "core/project/router.h"

#include <QBuffer>
#include <QIODevice>

#include <string>
#include <utility>
#include <vector>

namespace jitflow::io {
namespace {

std::string machineHeader(const Instance& instance, const std::string& name, bool marked) {
    const std::string unit(instance.dating() ? keyword(instance.dating()->unit) : "");
    const std::string header = unit.empty() ? name : name + " (" + unit + ")";
    const HeaderMeaning meaning = meaningOf(header);
    const bool plain = meaning.kind == HeaderKind::Machine || meaning.kind == HeaderKind::Unknown;
    return !marked && plain && meaning.name == name && !meaning.marked && !meaning.foreignUnit
               ? header
               : name + (unit.empty() ? " [machine]" : " [machine, " + unit + "]");
}

std::string noteHeader(const NoteColumn& column, bool marked, bool routed) {
    if (routed && column.use != NoteColumn::Use::Text)
        return column.use == NoteColumn::Use::Product ? "Product" : "Quantity";
    const HeaderMeaning meaning = meaningOf(column.header);
    const bool words = std::all_of(column.values.begin(), column.values.end(), [](const std::string& value) {
        return !isValue(contentOf({withoutCurrency(value)}));
    });
    const bool plain =
        meaning.kind == HeaderKind::Text ||
        (meaning.kind == HeaderKind::Unknown && !meaning.unit && words && !isUnitLabel(column.header));
    return !marked && plain && !meaning.marked ? column.header : column.header + " [text]";
}

/// Families that came from a table may go along as text too. They are written once.
std::vector<const NoteColumn*> notesToWrite(const Instance& instance) {
    std::vector<const NoteColumn*> columns;
    for (const NoteColumn& column : instance.data().notes)
        if (instance.data().families.empty() || !isFamilyLabel(column.header))
            columns.push_back(&column);
    return columns;
}

/// A name that would be read as something else, or asked about, is marked for what it is.
class JobSheet {
public:
    /// Beside the shop's machines, a time must not be divided by their speeds.
    enum class Times { Shortest, AsGiven, None };

    JobSheet(const Instance& instance, SheetWriter& sheet, std::vector<bool> marked,
             Times times = Times::Shortest)
        : stages_(indices<StageIndex>(times == Times::None ? 0 : instance.stageCount())),
          asGiven_(times == Times::AsGiven), instance_(instance), sheet_(sheet),
          notes_(notesToWrite(instance)), marked_(std::move(marked)),
          releases_(instance.hasReleaseTimes() || instance.dating()),
          musts_(std::any_of(instance.data().steering.begin(), instance.data().steering.end(),
                             std::mem_fn(&Steering::must))) {}

    void write(int jobs) {
        writeHeader();
        for (JobIndex index(0); index < jobs; ++index) {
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
            if (const InstanceData& data = instance_.data(); !data.families.empty())
                sheet_.text(stages_.size() == 0 && !data.hasOneFamily(index)
                                ? ""
                                : data.familyName(data.family(index, instance_.firstStageOf(index))));
            for (const StageIndex stage : stages_)
                operation(index, stage);
            for (const NoteColumn* column : notes_)
                sheet_.text(column->values[index]);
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
        if (!instance_.data().families.empty())
            titles.emplace_back("family");
        for (const StageIndex stage : stages_)
            titles.push_back(machineHeader(instance_, instance_.stage(stage).name, marked_[stage]));
        auto marked = marked_.begin() + instance_.stageCount();
        for (const NoteColumn* column : notes_)
            titles.push_back(noteHeader(*column, *marked++, stages_.size() == 0));
        sheet_.header(titles);
    }

    void operation(JobIndex job, StageIndex stage) {
        const Time given = instance_.data().time(job, stage);
        if (given == skipped)
            sheet_.text(skipWord);
        else
            length(asGiven_ && given >= 0 ? given : instance_.times(job)[stage]);
    }

    void date(Time time, bool deadline = false) { sheet_.time(instance_, time, deadline); }

    /// In the header's unit where that is exact, and else with a unit of its own.
    void length(Time time) {
        const Scale scale = instance_.timeScale();
        const int seconds = secondsIn(instance_.dating().value_or(Dating()).unit);
        const Time fine = inMillionths(time, scale);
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

    IndexRange<StageIndex> stages_;
    bool asGiven_;
    const Instance& instance_;
    SheetWriter& sheet_;
    std::vector<const NoteColumn*> notes_;
    /// For each machine, and then each column of notes.
    std::vector<bool> marked_;
    bool releases_;
    bool musts_;
};

/// Reads the first rows back until the reader takes every column for what it is, without a question.
std::vector<bool> columnsToMark(const Instance& instance) {
    constexpr int rowsSampled = 1000;
    std::vector<bool> marked(instance.stageCount() + notesToWrite(instance).size());
    for (std::vector<bool> before; std::exchange(before, marked) != marked;) {
        QBuffer text;
        text.open(QIODevice::WriteOnly);
        {
            CsvSheetWriter sheet(text);
            JobSheet(instance, sheet, marked).write(std::min(rowsSampled, instance.jobCount()));
        }
        LoadedInstance found;
        try {
            const Table table =
                TextTableSource(viewOf(text.data())).read(std::numeric_limits<std::size_t>::max(), {});
            assignRoles(table, findShape(table, {}), {}, found);
        } catch (const InputError& error) {
            if (error.problem.column > 0 && error.problem.column <= std::ssize(found.columns))
                found.columns[*error.problem.column - 1].inDoubt = true;
        }
        for (std::size_t index = 0; index < marked.size() && marked.size() <= found.columns.size(); ++index) {
            const Column& column = found.columns[found.columns.size() - marked.size() + index];
            const bool machine = std::cmp_less(index, instance.stageCount());
            marked[index] = marked[index] || column.inDoubt ||
                            column.role != (machine ? ColumnRole::Machine : ColumnRole::Text);
        }
    }
    return marked;
}

} // namespace

void writeJobTable(const Instance& instance, QIODevice& device, CsvStyle style) {
    CsvSheetWriter sheet(device, style);
    JobSheet(instance, sheet, columnsToMark(instance)).write(instance.jobCount());
}

void writeJobWorkbook(const Instance& instance, QIODevice& device) {
    WorkbookWriter workbook;
    workbook.addSheet("Jobs");
    JobSheet(instance, workbook, columnsToMark(instance)).write(instance.jobCount());
    workbook.finish(device);
}

void writeOrderSheet(const Instance& instance, SheetWriter& sheet) {
    JobSheet(instance, sheet, columnsToMark(instance),
             timesFollowRoutings(instance) ? JobSheet::Times::None : JobSheet::Times::AsGiven)
        .write(instance.jobCount());
}

bool timesFollowRoutings(const Instance& instance) {
    InstanceData data = instance.data();
    data.refine();
    data.progress.clear();
    const InstanceData given = data;
    Router router(data);
    try {
        for (const JobIndex job : instance.jobs()) {
            if (data.note(job, NoteColumn::Use::Product).empty())
                return false;
            router.apply(job);
        }
    } catch (const InputError&) {
        return false;
    }
    data.machineTimes.resize(std::max(data.machineTimes.size(), given.machineTimes.size()), noTime);
    return data.times == given.times && data.machineTimes == given.machineTimes;
}

bool shopFitsJobTable(const Instance& instance) {
    const InstanceData& data = instance.data();
    const auto isPlain = [&](const Machine& machine) {
        const Stage& stage = data.stages[machine.stage];
        return stage == Stage{stage.name} && machine.speed == plainSpeed && machine.family == noFamily;
    };
    for (JobIndex job(0); !data.families.empty() && job < instance.jobCount(); ++job)
        if (!data.hasOneFamily(job))
            return false;
    return instance.machineCount() == instance.stageCount() &&
           instance.overtaking() == overtakesByDefault(data) &&
           std::all_of(data.machines.begin(), data.machines.end(), isPlain);
}

bool fitsJobTable(const Instance& instance) {
    return !instance.hasCalendars() && instance.openFrom() == 0 && !instance.progress() &&
           keptCount(instance, inputSequence(instance)) == 0;
}

} // namespace jitflow::io
