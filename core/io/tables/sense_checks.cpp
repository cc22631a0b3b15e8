#include "core/io/tables/sense_checks.h"

#include "core/io/tables/column_roles.h"
#include "core/model/rules.h"
#include "core/timing/timing.h"

#include <algorithm>

namespace jitflow::io {
namespace {

/// Fewer jobs than these say too little: to stop for being all late, and to be called far too early.
constexpr int fewestTightJobs = 3;
constexpr int fewestLooseJobs = 8;
/// A job's work is so many times its due date, or its due date so many times all the work. Hours beside days
/// differ by 8 or more, and minutes beside hours by 60.
constexpr double tooTight = 3;
constexpr double tooLoose = 15;

struct Tally {
    int jobs = 0;
    int hopeless = 0;
    int tight = 0;
    int loose = 0;
    JobIndex first = {};
    bool datesDiffer = false;
};

Tally tallyOf(const Instance& instance) {
    const Timing timing(instance, HoldRule::None);
    Time busiest = 0;
    for (const StageIndex stage : instance.stages())
        busiest = std::max(busiest, instance.stageLoad(stage));
    Tally tally;
    for (const JobIndex index : instance.jobs()) {
        const Job& job = instance.job(index);
        if (!job.hasDueDate())
            continue;
        const auto work = static_cast<double>(instance.totalTime(index));
        const auto allowed = static_cast<double>(job.due - job.release);
        tally.first = tally.jobs++ == 0 ? index : tally.first;
        tally.datesDiffer = tally.datesDiffer || job.due != instance.job(tally.first).due;
        tally.hopeless += timing.endAlone(index) > job.due ? 1 : 0;
        tally.tight += allowed > 0 && work > tooTight * allowed ? 1 : 0;
        tally.loose +=
            job.earliest == 0 && allowed > tooLoose * (static_cast<double>(busiest) + work) ? 1 : 0;
    }
    return tally;
}

/// A table with JitFlow's own headers, or with none, has had its roles stated.
bool hasStatedRoles(const std::vector<Column>& columns) {
    return std::all_of(columns.begin(), columns.end(), [](const Column& column) {
        return column.role >= ColumnRole::Machine || column.header.empty() ||
               column.header == keyword(column.role);
    });
}

} // namespace

void checkSense(const ImportOptions& options, LoadedInstance& found) {
    if (!found.instance || !found.instance->hasDueDates() || !options.dueDate.empty() || options.windows)
        return;
    const Instance& instance = *found.instance;
    const Tally tally = tallyOf(instance);
    const bool unitsOpen =
        !instance.dating() && !found.columns[*columnWith(found.columns, ColumnRole::Due)].unit;
    const bool tight = unitsOpen && 2 * tally.tight > tally.jobs;
    const bool loose =
        unitsOpen && 2 * tally.loose > tally.jobs && tally.jobs >= fewestLooseJobs && tally.datesDiffer;
    if (!tight && !loose && tally.hopeless < tally.jobs)
        return;

    const Column& due = found.columns[*columnWith(found.columns, ColumnRole::Due)];
    InputProblem doubt{.fault = tally.hopeless == tally.jobs ? Fault::NoJobFits : Fault::UnitsDiffer,
                       .value = due.header.empty() ? due.name : due.header};
    if (options.asRead || tally.jobs < fewestTightJobs || hasStatedRoles(found.columns)) {
        found.warnings.push_back(doubt);
        return;
    }
    found.instance.reset();
    found.collect(doubt);
}

} // namespace jitflow::io
