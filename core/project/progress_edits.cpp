#include "core/project/progress_edits.h"

#include "core/model/progress_tables.h"

#include <map>
#include <set>

namespace jitflow {
namespace {

using State = Record::State;

Time lastMomentOf(const Record& record) {
    return record.state == State::Finished ? record.end : record.start;
}

/// Running operations have been worked on meanwhile.
void moveNow(InstanceData& data, Time now) {
    if (std::any_of(data.history.begin(), data.history.end(),
                    [&](const Delivery& delivery) { return delivery.finish > now; }))
        throw InputError({.fault = Fault::NowGoesBack});
    for (Record& record : data.progress) {
        if (!record.remaining)
            continue;
        const Machine& machine = data.machines[record.machine];
        const WorkClock clock(data.stages[machine.stage].breaks == Breaks::Unattended
                                  ? Calendar{.stops = machine.calendar.stops}
                                  : machine.calendar,
                              data.dating, finestScale);
        record.remaining =
            std::max<Time>(0, *record.remaining - (clock.workBy(now) - clock.workBy(data.now)));
    }
    data.now = now;
}

/// Merges reports into a draft's records.
class Recorder {
public:
    explicit Recorder(Draft& draft)
        : draft_(draft), data_(draft.data), lastStarts_(data_.machines.size(), -endOfTime),
          delivered_(lastStarts_.size()) {
        for (const Record& record : data_.progress) {
            reports_[cellOf(record)] = {record};
            if (record.state != State::ChangingOver)
                lastStarts_[record.machine] = std::max(lastStarts_[record.machine], record.start);
        }
        noteDeliveredWork();
    }

    void take(std::vector<Report> reports) {
        std::stable_sort(reports.begin(), reports.end(), [](const Report& a, const Report& b) {
            return std::pair(a.record.start, lastMomentOf(a.record)) <
                   std::pair(b.record.start, lastMomentOf(b.record));
        });
        std::set<Cell> seen;
        for (const Report& report : reports) {
            const Cell cell = cellOf(report.record);
            const auto known = reports_.find(cell);
            if (!seen.insert(cell).second && known->second.record != report.record)
                complain({.fault = Fault::RecordedTwice, .other = data_.stages[cell.second].name}, report);
            // A table that is read again must not take back an end that has been marked since.
            if (known != reports_.end() && !known->second.row && report.row &&
                report.record.state == State::Running && known->second.record.state == State::Finished &&
                known->second.record.start == report.record.start)
                seen.erase(cell);
            else
                add(report);
        }
    }

    int fillGaps() {
        std::set<JobIndex> begun;
        for (const auto& [cell, report] : reports_)
            if (report.record.state != State::ChangingOver)
                begun.insert(cell.first);
        int assumed = 0;
        for (const JobIndex job : indices<JobIndex>(data_.jobs.size())) {
            passEmptyOperations(job, begun.contains(job));
            assumed += begun.contains(job) ? assumeEarlierOperations(job) : 0;
        }
        return assumed;
    }

    void store() {
        std::vector<std::optional<std::int64_t>> rows;
        data_.progress.clear();
        for (const auto& [cell, report] : reports_) {
            // A changeover counts for nothing once the machine has gone on to other work.
            if (report.record.state == State::ChangingOver &&
                lastStarts_[report.record.machine] > report.record.start)
                continue;
            data_.progress.push_back(report.record);
            rows.push_back(report.row);
        }
        for (Contradiction& found : findContradictions(data_)) {
            found.problem.row = rows[found.record] ? rows[found.record] : rows[found.other];
            problems_.push_back(std::move(found.problem));
        }
        if (problems_.empty())
            return;
        std::stable_sort(problems_.begin(), problems_.end(),
                         [](const InputProblem& a, const InputProblem& b) { return a.row < b.row; });
        throw InputError::ofAll(problems_);
    }

private:
    using Cell = std::pair<JobIndex, StageIndex>;

    Cell cellOf(const Record& record) const { return {record.job, data_.machines[record.machine].stage}; }

    Record* recordAt(JobIndex job, StageIndex stage) {
        const auto found = reports_.find({job, stage});
        return found == reports_.end() || found->second.record.state == State::ChangingOver
                   ? nullptr
                   : &found->second.record;
    }

    void complain(InputProblem problem, const Report& report) {
        problem.value = data_.jobNames[report.record.job];
        problem.row = report.row;
        problems_.push_back(std::move(problem));
    }

    void noteDeliveredWork() {
        for (const Delivery& delivery : data_.history) {
            for (const Delivery::Work& work : delivery.work) {
                const std::optional<MachineIndex> machine =
                    draft_.original().instance().findMachine(work.machine);
                if (!machine || work.period.until == work.period.from)
                    continue;
                lastStarts_[*machine] = std::max(lastStarts_[*machine], work.period.from);
                delivered_[*machine][work.period.until] = {work.period.from, &delivery.name};
            }
        }
    }

    void add(const Report& report) {
        const Record& record = report.record;
        const Cell cell = cellOf(record);
        reports_[cell] = report;
        if (record.state == State::ChangingOver)
            return;
        Machine& machine = data_.machines[record.machine];
        if (record.start >= lastStarts_[record.machine] && data_.family(cell.first, cell.second) != noFamily)
            machine.family = data_.family(cell.first, cell.second);
        lastStarts_[record.machine] = std::max(lastStarts_[record.machine], record.start);
        const Time end = record.state == State::Finished ? record.end : endOfTime;
        if (const auto next = delivered_[record.machine].upper_bound(record.start);
            next != delivered_[record.machine].end() && next->second.first < end && record.start < end &&
            *next->second.second != data_.jobNames[record.job])
            complain({.fault = Fault::MachineDoesTwo, .other = machine.name, .names = {*next->second.second}},
                     report);
    }

    /// Nobody reports an operation that takes no time.
    void passEmptyOperations(JobIndex job, bool begun) {
        const Schedule& plan = draft_.original();
        Time arrival = -endOfTime;
        for (const StageIndex stage : draft_.stages()) {
            if (data_.time(job, stage) == skipped)
                continue;
            if (!recordAt(job, stage)) {
                const MachineIndex machine = plan.machineOf(job, stage);
                const Time turn = std::max(arrival, draft_.fine(plan.end(job, stage)));
                if (data_.time(job, stage) != 0 || turn >= data_.now ||
                    (!begun && lastStarts_[machine] < turn))
                    return;
                add({{job, machine, State::Finished, turn, turn}});
            }
            if (recordAt(job, stage)->state != State::Finished)
                return;
            arrival = recordAt(job, stage)->end + data_.stages[stage].wait;
        }
    }

    /// They are recorded as taking no time, just before the next one that is known.
    int assumeEarlierOperations(JobIndex job) {
        int assumed = 0;
        std::optional<Time> next;
        for (StageIndex stage(draft_.stageCount() - 1); stage >= 0; --stage) {
            Record* record = recordAt(job, stage);
            if (!record && next && data_.time(job, stage) != skipped) {
                reports_[{job, stage}] = {
                    {job, draft_.original().machineOf(job, stage), State::Finished, *next, *next}};
                assumed += data_.time(job, stage) != 0 ? 1 : 0;
            } else if (record) {
                if (next && !reports_[{job, stage}].row && record->state == State::Finished &&
                    record->start == record->end)
                    record->start = record->end = std::min(record->start, *next);
                next = record->start;
            }
        }
        return assumed;
    }

    Draft& draft_;
    InstanceData& data_;
    std::map<Cell, Report> reports_;
    /// These two are by machine. The second has, by its end, when each operation of the history began and
    /// whose it was.
    std::vector<Time> lastStarts_;
    std::vector<std::map<Time, std::pair<Time, const std::string*>>> delivered_;
    std::vector<InputProblem> problems_;
};

/// A plan cannot be empty, so its last jobs stay in it as well.
void retireFinishedJobs(Draft& draft) {
    InstanceData& data = draft.data;
    std::set<std::string> known;
    for (const Delivery& delivery : data.history)
        known.insert(delivery.name);
    const auto earlier = std::ssize(data.history);
    JobList finished;
    std::vector<Delivery::Work> work;
    for (std::size_t index = 0; index < data.progress.size(); ++index) {
        const Record& record = data.progress[index];
        if (index > 0 && data.progress[index - 1].job != record.job)
            work.clear();
        const Machine& machine = data.machines[record.machine];
        work.push_back({machine.name, {record.start, record.end}});
        const Time finish = record.end + data.stages[machine.stage].wait;
        if (record.state != State::Finished || finish > data.now ||
            machine.stage != draft.original().instance().lastStageOf(record.job))
            continue;
        finished.push_back(record.job);
        if (const Job& job = data.jobs[record.job]; !known.contains(data.jobNames[record.job]))
            data.history.push_back({data.jobNames[record.job],
                                    job.hasDueDate() ? std::optional(job.due) : std::nullopt, finish, work});
    }
    std::stable_sort(data.history.begin() + earlier, data.history.end(),
                     [](const Delivery& a, const Delivery& b) { return a.finish < b.finish; });
    if (finished.size() < data.jobs.size())
        draft.removeJobs(finished);
}

} // namespace

int recordProgress(Draft& draft, std::vector<Report> reports, std::optional<Time> now) {
    Time latest = draft.data.now;
    for (const Report& report : reports)
        latest = std::max(latest, lastMomentOf(report.record));
    moveNow(draft.data, now.value_or(latest));
    Recorder recorder(draft);
    recorder.take(std::move(reports));
    const int assumed = recorder.fillGaps();
    recorder.store();
    retireFinishedJobs(draft);
    return assumed;
}

void passAsPlanned(Draft& draft, Time now) {
    const Schedule& plan = draft.original();
    std::vector<Report> reports;
    for (const MachineIndex machine : plan.instance().machines()) {
        const StageIndex stage = plan.instance().stageOf(machine);
        for (const JobIndex job : plan.queue(machine)) {
            const Time start = draft.fine(plan.start(job, stage));
            const Time end = draft.fine(plan.end(job, stage));
            const Record* known = plan.instance().recordOf(job, stage);
            if (plan.instance().isOpen(job, stage) && start >= now) {
                if (const Time from = draft.fine(plan.changeoverPeriod(job, stage).from);
                    from < now && !known)
                    reports.push_back({{job, machine, State::ChangingOver, from}});
                break;
            }
            if (plan.instance().isOpen(job, stage) || (known->state == State::Running && end <= now))
                reports.push_back(
                    {{job, machine, end <= now ? State::Finished : State::Running, start, end}});
        }
    }
    recordProgress(draft, std::move(reports), now);
}

void withdrawRecords(Draft& draft, JobIndex job, StageIndex stage) {
    std::erase_if(draft.data.progress, [&](const Record& record) {
        return record.job == job && draft.data.machines[record.machine].stage >= stage;
    });
    std::erase_if(draft.data.history,
                  [&](const Delivery& delivery) { return delivery.name == draft.data.jobNames[job]; });
}

} // namespace jitflow
