#pragma once

#include "core/model/calendar.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace jitflow {

/// In place of a due date: no job ends after it, so such a job is never tardy.
inline constexpr Time noDueDate = endOfTime;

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
    /// Solvers leave the order alone up to the last job that is frozen or has a fixed start.
    bool frozen = false;
    /// It takes the place of the hold rule, so the job can be early.
    std::optional<Time> fixedStart = {};
    /// When a frozen job began. A later stop changes its hold, which must not move it into the past.
    std::optional<Time> startedAt = {};

    bool keepsPlace() const { return frozen || fixedStart; }
    bool operator==(const Steering&) const = default;
};

/// Text that goes along with the jobs, such as the customer.
struct NoteColumn {
    std::string header;
    std::vector<std::string> values = {};

    bool operator==(const NoteColumn&) const = default;
};

/// An instance in the making.
struct InstanceData {
    std::vector<std::string> machineNames;
    std::vector<std::string> jobNames;
    std::vector<Job> jobs;
    /// A row per job, in route order.
    std::vector<Time> times;
    Scale timeScale;
    Scale weightScale;
    /// One per job. Those that are missing at the end are plain.
    std::vector<Steering> steering = {};
    /// Only a job that keeps its place starts before this.
    Time frozenUntil = 0;
    /// One per machine. Those that are missing at the end are empty.
    std::vector<Calendar> calendars = {};
    std::optional<Dating> dating = {};
    std::vector<NoteColumn> notes = {};

    void addJob(std::string name, Job job, std::span<const Time> jobTimes);
    /// Gives every machine these shifts. Throws InputError if there are some, and the plan has no dates.
    void setShifts(const std::vector<Shift>& shifts);

    /// Gives every value all six decimal places, so that any other can be put beside it.
    void refine();

    /// Visits every point in time, as opposed to the lengths in `times`.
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
        for (Calendar& calendar : calendars) {
            for (Period& stop : calendar.stops) {
                visit(stop.from);
                visit(stop.until);
            }
        }
        visit(frozenUntil);
    }

    bool operator==(const InstanceData&) const = default;
};

/// Throws InputError if a shop of this size is empty or past a limit.
void checkSize(std::int64_t jobs, std::int64_t machines);

/// Throws InputError for a value that the model cannot take; its row counts jobs from 1.
void checkValues(const InstanceData& data);

/// Brings equal plans into one form: the coarsest scales that lose nothing, and no list of mere defaults.
void normalise(InstanceData& data);

} // namespace jitflow
