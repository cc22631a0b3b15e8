#include "ui/jobs/job_columns.h"

#include "core/io/values/entry.h"
#include "core/io/wording/plan_text.h"
#include "core/io/wording/risk_text.h"
#include "core/io/wording/values.h"
#include "core/model/decimal.h"
#include "core/model/input_error.h"
#include "core/project/router.h"
#include "core/solvers/base/sort_jobs.h"
#include "ui/jobs/work_cells.h"

#include <QCoreApplication>

#include <algorithm>

namespace jitflow::ui {
namespace {

class JobColumns {
    Q_DECLARE_TR_FUNCTIONS(JobColumns)
};

std::int64_t cellValue(const Schedule& schedule, JobIndex index, JobColumn column,
                       const Risk* risk = nullptr) {

    const Job& job = schedule.instance().job(index);
    switch (column.field) {
    case JobField::Status: return static_cast<std::int64_t>(schedule.status(index));
    case JobField::Earliest: return job.earliest;
    case JobField::Due: return job.due;
    case JobField::Cost: return job.weight;
    case JobField::Release: return job.release;
    case JobField::Must: return schedule.instance().steering(index).must ? 0 : 1;
    case JobField::FixedStart: return schedule.instance().steering(index).fixedStart.value_or(endOfTime);
    case JobField::Cap: return schedule.instance().steering(index).maxTardiness.value_or(endOfTime);
    case JobField::Chance:
        return risk ? std::llround(risk->jobs[index].onTimeChance * finestScale.factor()) : endOfTime;
    case JobField::LikelyEnd: return risk ? risk->jobs[index].likelyFinish.until : endOfTime;
    case JobField::Start: return schedule.start(index);
    case JobField::End: return schedule.finish(index);
    case JobField::Slack: return job.due - schedule.finish(index);
    case JobField::Miss: return schedule.tardiness(index) - schedule.earliness(index);
    case JobField::Stage: return schedule.instance().times(index)[column.index];
    default: return schedule.positionOf(index) + 1;
    }
}

/// A value that is not set: none at all, or the start of a plan with dates.
bool isUnset(const Instance& instance, JobColumn column, std::int64_t value) {
    if (column.field == JobField::Earliest || column.field == JobField::Release)
        return value == 0 && instance.dating();
    return value == endOfTime;
}

/// The first jobs speak for all, as this is asked after every edit.
bool hasOddTimes(const Instance& instance, StageIndex stage) {
    for (const JobIndex job : indices<JobIndex>(std::min(instance.jobCount(), 1000)))
        if (!io::isRoundAmount(instance, instance.times(job)[stage]))
            return true;
    return false;
}

/// A product or a quantity also gives the job its times, once it has both.
void setNoteCell(Draft& draft, JobIndex job, NoteColumn& column, const QString& text) {
    const bool number = column.use == NoteColumn::Use::Quantity && !text.isEmpty();
    const std::string value =
        number ? formatDecimal(io::Entry(draft.data.dating).number(text), finestScale) : text.toStdString();
    if (std::exchange(column.values[job], value) == value || column.use == NoteColumn::Use::Text ||
        draft.data.routings.empty() ||
        (draft.data.noteColumn(NoteColumn::Use::Quantity) &&
         draft.data.note(job, NoteColumn::Use::Quantity).empty()))
        return;
    try {
        Router(draft.data).apply(job);
    } catch (InputError& error) {
        error.problem.row.reset();
        throw;
    }
}

/// Puts each run of digits behind its length, so that J9 comes before J10.
QString naturalKey(const QString& name) {
    QString key;
    for (qsizetype index = 0; index < name.size(); ++index) {
        if (name[index].isDigit() && (index == 0 || !name[index - 1].isDigit())) {
            qsizetype end = index;
            while (end < name.size() && name[end].isDigit())
                ++end;
            key.append(u'0').append(QChar(static_cast<char16_t>(end - index)));
        }
        key += name[index].toCaseFolded();
    }
    return key;
}

} // namespace

bool JobColumn::editable() const {
    return field == JobField::Name || field == JobField::Note ||
           (field >= JobField::Earliest && field <= JobField::FixedStart);
}

std::vector<JobColumn> jobColumns(const Instance& instance, bool withChances) {
    const std::vector<Stage>& stages = instance.data().stages;
    const bool families = !instance.data().familyNames.empty() ||
                          std::any_of(stages.begin(), stages.end(),
                                      [](const Stage& stage) { return !stage.changeovers.empty(); });
    std::vector<JobColumn> columns;
    for (int number = 0; number <= static_cast<int>(JobField::LikelyEnd); ++number) {
        const auto field = static_cast<JobField>(number);
        if ((field == JobField::Family && !families) || (field == JobField::Cap && !instance.hasCaps()) ||
            ((field == JobField::Chance || field == JobField::LikelyEnd) && !withChances))
            continue;
        const int count = field == JobField::Note ? static_cast<int>(instance.data().notes.size()) : 1;
        for (int index = 0; index < (field == JobField::Stage ? instance.stageCount() : count); ++index)
            columns.push_back(
                {field, index, field == JobField::Stage && hasOddTimes(instance, StageIndex(index))});
    }
    return columns;
}

QString jobColumnTitle(const Instance& instance, JobColumn column) {
    switch (column.field) {
    case JobField::Position: return JobColumns::tr("#", "place in the sequence");
    case JobField::Name: return JobColumns::tr("Job");
    case JobField::Note: return io::plainText(instance.data().notes[column.index].header);
    case JobField::Status: return JobColumns::tr("Status");
    case JobField::Earliest: return JobColumns::tr("Earliest");
    case JobField::Due: return JobColumns::tr("Due");
    case JobField::Cost: return JobColumns::tr("Weight");
    case JobField::Family: return JobColumns::tr("Family");
    case JobField::Release: return JobColumns::tr("Release");
    case JobField::Must: return JobColumns::tr("Must");
    case JobField::FixedStart: return JobColumns::tr("Fixed start");
    case JobField::Start: return JobColumns::tr("Start");
    case JobField::End: return JobColumns::tr("End");
    case JobField::Slack: return JobColumns::tr("Slack");
    case JobField::Miss: return JobColumns::tr("Off by");
    case JobField::Chance: return JobColumns::tr("Chance");
    case JobField::LikelyEnd: return JobColumns::tr("Likely end");
    case JobField::Cap: return JobColumns::tr("Tardy at most");
    case JobField::Stage:
        return io::stageText(instance, StageIndex(column.index)) +
               (instance.dating() ? " (" + io::unitText(instance.dating()->unit) + ")" : QString());
    }
    return {};
}

QString jobCellText(const Schedule& schedule, JobIndex job, JobColumn column, const Risk* risk) {
    const Instance& instance = schedule.instance();
    const std::int64_t value = cellValue(schedule, job, column, risk);
    const JobStatus status = schedule.status(job);
    if (isUnset(instance, column, value))
        return {};
    switch (column.field) {
    case JobField::Position: return QString::number(value);
    case JobField::Name: return io::jobText(instance, job);
    case JobField::Note: return io::plainText(instance.data().notes[column.index].values[job]);
    case JobField::Status: return io::PlanText::status(status);
    case JobField::Cost: return io::weightText(instance, value);
    case JobField::Must: return {};
    case JobField::Cap: return io::spanText(instance, value);
    case JobField::Chance: return risk ? io::RiskText(schedule, *risk).chance(job) : QString();
    case JobField::LikelyEnd: return risk ? io::RiskText(schedule, *risk).likelyFinish(job) : QString();
    case JobField::Slack:
        return status == JobStatus::OnTime && instance.job(job).hasDueDate()
                   ? io::elapsedText(instance, value)
                   : QString();
    case JobField::Miss:
        return value == 0 ? QString() : (value > 0 ? "+" : "−") + io::elapsedText(instance, std::abs(value));
    case JobField::Family: return io::familyText(instance, job);
    case JobField::Stage:
        if (const Time given = instance.data().time(job, StageIndex(column.index)); given != byMachine)
            return given == skipped ? "–"
                                    : (column.withUnits ? io::spanText : io::amountText)(instance, given);
        return io::plainText(workEntry(instance, job, StageIndex(column.index)).toStdString());
    case JobField::Due:
    case JobField::End: return io::endText(instance, value);
    default: return io::timeText(instance, value);
    }
}

QString jobCellEntry(const Schedule& schedule, JobIndex job, JobColumn column, const Risk* risk) {
    const Instance& instance = schedule.instance();
    const std::int64_t value = cellValue(schedule, job, column);
    switch (column.field) {
    case JobField::Name: return QString::fromStdString(instance.jobName(job));
    case JobField::Note:
        if (const NoteColumn& notes = instance.data().notes[column.index];
            notes.use == NoteColumn::Use::Quantity)
            return QString::fromStdString(notes.values[job]).replace(u'.', QLocale().decimalPoint());
        return QString::fromStdString(instance.data().notes[column.index].values[job]);
    case JobField::Must: return instance.steering(job).must ? "x" : "";
    case JobField::Miss:
        return value == 0 ? QString() : (value > 0 ? "" : "-") + io::amountText(instance, std::abs(value));
    case JobField::Family: return familyEntry(instance, job);
    case JobField::Cap: return isUnset(instance, column, value) ? QString() : lengthEntry(instance, value);
    case JobField::Stage: return workEntry(instance, job, StageIndex(column.index));
    case JobField::Due:
        if (isUnset(instance, column, value))
            return {};
        // The end of a day is written as that day, and not as the next one's 00:00.
        if (instance.dating() && value != 0 && io::entryText(instance, value).endsWith(" 00:00"))
            return io::entryText(instance, value - 1).section(u' ', 0, 0);
        return io::entryText(instance, value);
    case JobField::Earliest:
    case JobField::Release:
    case JobField::FixedStart:
    case JobField::Start:
    case JobField::End: return isUnset(instance, column, value) ? QString() : io::entryText(instance, value);
    default: return jobCellText(schedule, job, column, risk);
    }
}

void setJobCell(Draft& draft, JobIndex index, JobColumn column, const QString& text) {
    const io::Entry entry(draft.data.dating);
    const QString trimmed = text.trimmed();
    const bool blank = trimmed.isEmpty();
    Job& job = draft.data.jobs[index];
    switch (column.field) {
    case JobField::Name:
        if (blank)
            throw InputError({.fault = Fault::EmptyName});
        draft.data.jobNames[index] = trimmed.toStdString();
        break;
    case JobField::Note: setNoteCell(draft, index, draft.data.notes[column.index], trimmed); break;
    case JobField::Earliest: job.earliest = blank ? 0 : entry.date(text); break;
    case JobField::Due: job.due = entry.dueDate(text); break;
    case JobField::Cost: job.weight = blank ? finestScale.factor() : entry.number(text); break;
    case JobField::Family: setFamilyCell(draft, index, text); break;
    case JobField::Stage: setWorkCell(draft, index, StageIndex(column.index), text); break;
    case JobField::Release: job.release = blank ? 0 : entry.date(text); break;
    case JobField::Must: draft.data.steering[index].must = io::Entry::yesOrNo(text); break;
    case JobField::Cap:
        draft.data.steering[index].maxTardiness = blank ? std::nullopt : std::optional(entry.length(text));
        break;
    case JobField::FixedStart:
        if (const std::optional<Time> start = blank ? std::nullopt : std::optional(entry.date(text));
            start != draft.data.steering[index].fixedStart)
            draft.fixStart(index, start);
        break;
    default: break;
    }
}

JobList jobsSortedBy(const Schedule& schedule, JobColumn column, Qt::SortOrder direction, const Risk* risk) {
    JobList jobs = schedule.sequence();
    if (column.field == JobField::Name || column.field == JobField::Note || column.field == JobField::Family)
        sortJobs(jobs, [&](JobIndex job) { return naturalKey(jobCellText(schedule, job, column)); });
    else if (column.field != JobField::Position)
        sortJobs(jobs, [&](JobIndex job) {
            return std::pair(cellValue(schedule, job, column, risk), schedule.positionOf(job));
        });
    if (direction == Qt::DescendingOrder)
        std::reverse(jobs.begin(), jobs.end());
    return jobs;
}

} // namespace jitflow::ui
