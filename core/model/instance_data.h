#pragma once

#include "core/model/line.h"
#include "core/model/progress.h"
#include "core/model/routing.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace jitflow {

/// In place of a due date: no job ends after it, so such a job is never tardy.
inline constexpr Time noDueDate = endOfTime;

/// In place of a job's time at a stage: it passes the stage by, or has a time for each machine that can take
/// it.
inline constexpr Time skipped = -1;
inline constexpr Time byMachine = -2;
/// In place of its time on a machine that cannot take it.
inline constexpr Time noTime = -1;

/// A spread is the standard deviation of a time, in millionths of its length.
inline constexpr std::int64_t defaultSpread = 100'000;

/// A job's dates and weight. It is on time if it finishes from `earliest` to `due`.
struct Job {
    Time earliest = 0;
    /// Below 0 for a job that is overdue, which is tardy in any plan.
    Time due = 0;
    Weight weight = 1;
    /// It starts no sooner.
    Time release = 0;

    bool hasDueDate() const { return due != noDueDate; }
    bool overdue() const { return due < 0; }
    /// An earliest date of 0 means that there is none, so it may lie after an overdue date.
    bool hasValidWindow() const { return earliest == 0 || earliest <= due; }

    bool operator==(const Job&) const = default;
};

/// What a planner has decided about a job.
struct Steering {
    /// Solvers keep it on time, or say why they cannot.
    bool must = false;
    /// Solvers leave the sequence alone up to the last job that is frozen or has a fixed start.
    bool frozen = false;
    /// It takes the place of the hold rule, so the job can be early.
    std::optional<Time> fixedStart = {};
    /// When a frozen job began. A later stop changes its hold, which must not move it into the past.
    std::optional<Time> startedAt = {};

    /// On a line that is frozen until some time: the first stage that a frozen job had not begun by then.
    std::optional<StageIndex> pendingFrom = {};
    /// Its own cap on tardiness, in place of the plan's.
    std::optional<Time> maxTardiness = {};

    bool keepsPlace() const { return frozen || fixedStart; }
    bool operator==(const Steering&) const = default;
};

/// Text that goes along with the jobs, such as the customer.
struct NoteColumn {
    std::string header;
    std::vector<std::string> values = {};
    /// A product and a quantity give a job its times, by way of a routing. A quantity has a decimal point.
    enum class Use { Text, Product, Quantity } use = Use::Text;

    bool operator==(const NoteColumn&) const = default;
};

/// The plain values of an instance, not yet checked. Readers and editors fill it in.
struct InstanceData {
    std::vector<Stage> stages;
    /// Stage by stage.
    std::vector<Machine> machines;
    std::vector<std::string> jobNames;
    std::vector<Job> jobs;
    /// A row per job, with a time for each stage, or `skipped`, or `byMachine`.
    std::vector<Time> times;
    Scale timeScale;
    Scale weightScale;
    /// One per job. Those that are missing at the end are plain.
    std::vector<Steering> steering = {};
    /// Only a job that keeps its place starts before this.
    Time frozenUntil = 0;

    std::optional<Dating> dating = {};
    std::vector<NoteColumn> notes = {};

    /// A row per job, with an entry for each machine and for each stage. Rows that are missing at the end
    /// hold noTime and noFamily.
    std::vector<Time> machineTimes = {};
    std::vector<Family> families = {};
    std::vector<std::string> familyNames = {};
    /// Whether each machine has a queue of its own. By default it has if there are parallel machines or
    /// skips.
    std::optional<bool> overtaking = {};
    /// If set, a job's earlier operations start as late as they can, less this much working time.
    std::optional<Time> lateStartBuffer = {};
    /// For the stages that have none of their own.
    std::optional<std::int64_t> spread = {};
    /// Solvers let no job be tardier, or say that they cannot.
    std::optional<Time> maxTardiness = {};

    /// Nothing that has not been recorded starts sooner.
    Time now = 0;
    /// Of each job, its first so many operations.
    std::vector<Record> progress = {};
    std::vector<Delivery> history = {};
    std::vector<Routing> routings = {};

    Time& time(JobIndex job, StageIndex stage) { return times[job * stages.size() + stage]; }
    Time time(JobIndex job, StageIndex stage) const { return times[job * stages.size() + stage]; }
    Time machineTime(JobIndex job, MachineIndex machine) const {
        const std::size_t cell = job * machines.size() + machine;
        return cell < machineTimes.size() ? machineTimes[cell] : noTime;
    }
    /// The first such time of a stage replaces the one that the job had for all of its machines.
    void setMachineTime(JobIndex job, MachineIndex machine, Time length);
    Family family(JobIndex job, StageIndex stage) const {
        const std::size_t cell = job * stages.size() + stage;
        return cell < families.size() ? families[cell] : noFamily;
    }
    void setFamily(JobIndex job, StageIndex stage, Family family);
    /// At every stage.
    void setFamily(JobIndex job, Family family);
    /// Whether the job has one family at all stages, or none at any.
    bool hasOneFamily(JobIndex job) const;
    /// Empty for noFamily, and * for anyFamily.
    std::string_view familyName(Family family) const;

    /// With one machine of the same name.
    void addStage(const std::string& name, const Calendar& calendar = {});
    void addJob(std::string name, Job job, std::span<const Time> jobTimes);
    /// Every list has a row for each job, or is shorter. Returns the new index of each job that stays.
    std::vector<JobIndex> removeJobs(const std::vector<bool>& removed);
    /// The index of the column of notes with that use.
    std::optional<int> noteColumn(NoteColumn::Use use) const;
    /// Empty if there is no such column.
    std::string_view note(JobIndex job, NoteColumn::Use use) const;
    /// For refined data with dates, which keep them.
    void moveStart(std::int64_t start);
    /// Gives every machine these shifts. Throws InputError if there are some, and the plan has no dates.
    void setShifts(const std::vector<Shift>& shifts);

    /// Gives every value all six decimal places, so that any other can be put beside it.
    void refine();

    /// Visits every length of time.
    template <typename Visit>
    void forEachLength(const Visit& visit) {
        for (std::vector<Time>* lengths : {&times, &machineTimes})
            for (Time& length : *lengths)
                if (length >= 0)
                    visit(length);
        for (Stage& stage : stages) {
            visit(stage.wait);
            for (ChangeoverRow& row : stage.changeovers)
                visit(row.time);
        }
        for (std::optional<Time>* length : {&lateStartBuffer, &maxTardiness})
            if (*length)
                visit(**length);
        for (Record& record : progress)
            if (record.remaining)
                visit(*record.remaining);
        for (Steering& steered : steering)
            if (steered.maxTardiness)
                visit(*steered.maxTardiness);
    }

    /// Visits every point in time.
    template <typename Visit>
    void forEachDate(const Visit& visit) {
        for (Job& job : jobs) {
            visit(job.earliest);
            if (job.hasDueDate())
                visit(job.due);
            visit(job.release);
        }
        for (Steering& steered : steering)
            for (std::optional<Time>* date : {&steered.fixedStart, &steered.startedAt})
                if (*date)
                    visit(**date);
        for (Machine& machine : machines) {
            for (std::vector<Period>* periods : {&machine.calendar.stops, &machine.calendar.overtime}) {
                for (Period& period : *periods) {
                    visit(period.from);
                    visit(period.until);
                }
            }
        }
        visit(frozenUntil);
        visit(now);
        forEachPastDate(visit);
    }

    /// Those of them that tell what has happened, and may lie before the start.
    template <typename Visit>
    void forEachPastDate(const Visit& visit) {
        for (Record& record : progress) {
            visit(record.start);
            visit(record.end);
        }
        for (Delivery& delivery : history) {
            if (delivery.due)
                visit(*delivery.due);
            visit(delivery.finish);
            for (Delivery::Work& work : delivery.work) {
                visit(work.period.from);
                visit(work.period.until);
            }
        }
    }

    bool operator==(const InstanceData&) const = default;
};

/// Finds families by name, and adds those that are new to the data.
class FamilyNumbers {
public:
    explicit FamilyNumbers(InstanceData& data);

    /// An empty name gives noFamily. Throws InputError past the limit.
    Family operator()(std::string_view name);
    /// The same for a row of changeovers, where * gives anyFamily.
    Family orAny(std::string_view name) { return name == "*" ? anyFamily : (*this)(name); }

private:
    std::vector<std::string>& names_;
    std::unordered_map<std::string, Family> numbers_;
};

/// Throws InputError if a shop of this size is empty or past a limit.
void checkSize(std::int64_t jobs, std::int64_t machines);

/// Throws InputError for a value that the model cannot take; its row counts jobs from 1.
void checkValues(const InstanceData& data);

/// Whether an instance takes the coarsest scales that lose nothing, or keeps those of its data. A variant of
/// another instance keeps them, so that the times of the two compare.
enum class Scaling { Coarsest, AsGiven };

/// Brings equal plans into one form, without lists of mere defaults.
void normalise(InstanceData& data, Scaling scaling = Scaling::Coarsest);

} // namespace jitflow
