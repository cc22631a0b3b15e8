#include "ui/jobs/job_columns.h"

#include "core/io/wording/plan_text.h"
#include "core/io/wording/values.h"
#include "core/solvers/sort_jobs.h"

#include <QCoreApplication>

namespace jitflow::ui {
namespace {

class JobColumns {
    Q_DECLARE_TR_FUNCTIONS(JobColumns)
};

int machineOf(int column) {
    return column - static_cast<int>(JobColumn::FirstMachine);
}

std::int64_t cellValue(const Schedule& schedule, JobIndex index, int column) {
    const int position = *schedule.positionOf(index);
    const Job& job = schedule.instance().job(index);
    switch (jobColumn(column)) {
    case JobColumn::Position:
    case JobColumn::Name: return position + 1;
    case JobColumn::Status: return static_cast<std::int64_t>(schedule.status(position));
    case JobColumn::Earliest: return job.earliest;
    case JobColumn::Due: return job.due;
    case JobColumn::Weight: return job.weight;
    case JobColumn::Release: return job.release;
    case JobColumn::Start: return schedule.start(position, 0);
    case JobColumn::End: return schedule.completion(position);
    case JobColumn::Slack: return job.due - schedule.completion(position);
    case JobColumn::Miss: return schedule.tardiness(position) - schedule.earliness(position);
    case JobColumn::FirstMachine: return schedule.instance().times(index)[machineOf(column)];
    }
    return 0;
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

int jobColumnCount(const Instance& instance) {
    return static_cast<int>(JobColumn::FirstMachine) + instance.machineCount();
}

QString jobColumnTitle(const Instance& instance, int column) {
    switch (jobColumn(column)) {
    case JobColumn::Position: return JobColumns::tr("#", "place in the order");
    case JobColumn::Name: return JobColumns::tr("Job");
    case JobColumn::Status: return JobColumns::tr("Status");
    case JobColumn::Earliest: return JobColumns::tr("Earliest");
    case JobColumn::Due: return JobColumns::tr("Due");
    case JobColumn::Weight: return JobColumns::tr("Weight");
    case JobColumn::Release: return JobColumns::tr("Release");
    case JobColumn::Start: return JobColumns::tr("Start");
    case JobColumn::End: return JobColumns::tr("End");
    case JobColumn::Slack: return JobColumns::tr("To spare");
    case JobColumn::Miss: return JobColumns::tr("Off by");
    case JobColumn::FirstMachine: return io::machineText(instance, machineOf(column));
    }
    return {};
}

QString jobCellText(const Schedule& schedule, JobIndex job, int column) {
    const Instance& instance = schedule.instance();
    const std::int64_t value = cellValue(schedule, job, column);
    const JobStatus status = schedule.status(*schedule.positionOf(job));
    switch (jobColumn(column)) {
    case JobColumn::Position: return QString::number(value);
    case JobColumn::Name: return io::jobText(instance, job);
    case JobColumn::Status: return io::PlanText::status(status);
    case JobColumn::Weight: return io::weightText(instance, value);
    case JobColumn::Slack: return status == JobStatus::OnTime ? io::spanText(instance, value) : QString();
    case JobColumn::Miss:
        return value == 0 ? QString() : (value > 0 ? "+" : "−") + io::spanText(instance, std::abs(value));
    case JobColumn::FirstMachine: return io::spanText(instance, value);
    default: return io::timeText(instance, value);
    }
}

Order jobsSortedBy(const Schedule& schedule, int column, Qt::SortOrder direction) {
    Order jobs = schedule.order();
    if (jobColumn(column) == JobColumn::Name)
        sortJobs(jobs, [&](JobIndex job) { return naturalKey(io::jobText(schedule.instance(), job)); });
    else if (jobColumn(column) != JobColumn::Position)
        sortJobs(jobs, [&](JobIndex job) {
            return std::pair(cellValue(schedule, job, column), *schedule.positionOf(job));
        });
    if (direction == Qt::DescendingOrder)
        std::reverse(jobs.begin(), jobs.end());
    return jobs;
}

} // namespace jitflow::ui
