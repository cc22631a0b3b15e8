#include "core/model/instance_data.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <set>

namespace jitflow {
namespace {

void checkJobs(const InstanceData& data) {
    const std::size_t stages = data.stages.size();
    for (std::size_t index = 0; index < data.jobs.size(); ++index) {
        const auto check = [&](std::int64_t value, Scale scale, std::string_view header) {
            if (value < 0 || value > limits::value * scale.factor())
                throw InputError({.fault = value < 0 ? Fault::Negative : Fault::ValueTooLarge,
                                  .value = formatDecimal(value, scale),
                                  .row = index + 1,
                                  .header = std::string(header)});
        };
        const Job& job = data.jobs[index];
        check(job.earliest, data.timeScale, "earliest");
        if (job.hasDueDate())
            check(std::abs(job.due), data.timeScale, "due");
        check(job.release, data.timeScale, "release");
        check(job.weight, data.weightScale, "weight");
        for (std::size_t stage = 0; stage < stages; ++stage)
            check(data.times[index * stages + stage], data.timeScale, data.stages[stage].name);
        if (!job.hasValidWindow())
            throw InputError({.fault = Fault::EarliestAfterDue,
                              .value = formatDecimal(job.earliest, data.timeScale),
                              .other = formatDecimal(job.due, data.timeScale),
                              .row = index + 1,
                              .header = "earliest"});
    }
}

void checkDate(Time time, Scale scale) {
    if (time < 0 || time > limits::value * scale.factor())
        throw InputError({.fault = time < 0 ? Fault::Negative : Fault::ValueTooLarge,
                          .value = formatDecimal(time, scale)});
}

void checkCalendar(const Calendar& calendar, const InstanceData& data, const std::string& machine) {
    const auto require = [&](bool holds, Fault fault) {
        if (!holds)
            throw InputError({.fault = fault, .value = machine});
    };
    require(data.dating || (calendar.shifts.empty() && calendar.holidays.empty()), Fault::BadCalendar);
    for (const Shift& shift : calendar.shifts)
        require(shift.from >= 0 && shift.from < minutesPerDay && shift.until >= 0 &&
                    shift.until <= minutesPerDay,
                Fault::BadCalendar);
    for (const std::int64_t day : calendar.holidays)
        require(day >= Dating::firstStart / minutesPerDay && day <= Dating::lastStart / minutesPerDay,
                Fault::BadCalendar);
    for (const Period& stop : calendar.stops) {
        checkDate(stop.from, data.timeScale);
        checkDate(stop.until, data.timeScale);
        require(stop.from < stop.until, Fault::EmptyStop);
    }
}

/// Drops the decimal places that are 0 in every value that `forEachValue` visits.
template <typename ForEachValue>
void coarsen(Scale& scale, const ForEachValue& forEachValue) {
    if (scale.decimals == 0)
        return;
    Scale spare = scale;
    std::int64_t divisor = spare.factor();
    forEachValue([&](std::int64_t value) {
        for (; value % divisor != 0; divisor /= 10)
            --spare.decimals;
    });
    forEachValue([&](std::int64_t& value) { value /= divisor; });
    scale.decimals -= spare.decimals;
}

template <typename Item>
void fillOrClear(std::vector<Item>& items, std::size_t count) {
    if (std::all_of(items.begin(), items.end(), [](const Item& item) { return item == Item(); }))
        items = {};
    else
        items.resize(count);
}

} // namespace

void InstanceData::addStage(const std::string& name, const Calendar& calendar) {
    machines.push_back({name, StageIndex(stages.size()), calendar});
    stages.push_back({name});
}

void InstanceData::addJob(std::string name, Job job, std::span<const Time> jobTimes) {
    jobNames.push_back(std::move(name));
    jobs.push_back(job);
    times.insert(times.end(), jobTimes.begin(), jobTimes.end());
}

void InstanceData::setShifts(const std::vector<Shift>& shifts) {
    if (!dating && !shifts.empty())
        throw InputError({.fault = Fault::ShiftsNeedDates});
    for (Machine& machine : machines)
        machine.calendar.shifts = shifts;
}

void checkSize(std::int64_t jobs, std::int64_t machines) {
    const auto require = [](bool holds, Fault fault, std::int64_t value) {
        if (!holds)
            throw InputError({.fault = fault, .value = std::to_string(value)});
    };
    require(machines >= 1, Fault::NoMachines, machines);
    require(machines <= limits::machines, Fault::TooManyMachines, machines);
    require(jobs >= 1, Fault::NoJobs, jobs);
    require(jobs <= limits::jobs, Fault::TooManyJobs, jobs);
    require(jobs * machines <= limits::operations, Fault::TooManyOperations, jobs * machines);
}

void InstanceData::refine() {
    const std::int64_t timeFactor = finestScale.factor() / timeScale.factor();
    const std::int64_t weightFactor = finestScale.factor() / weightScale.factor();
    forEachDate([&](Time& date) { date *= timeFactor; });
    for (Time& time : times)
        time *= timeFactor;
    for (Job& job : jobs)
        job.weight *= weightFactor;
    timeScale = weightScale = finestScale;
}

void checkValues(const InstanceData& data) {
    checkJobs(data);
    checkDate(data.frozenUntil, data.timeScale);
    for (const Steering& steered : data.steering)
        for (const std::optional<Time>& date : {steered.fixedStart, steered.startedAt})
            checkDate(date.value_or(0), data.timeScale);
    if (data.dating && (data.dating->start < Dating::firstStart || data.dating->start > Dating::lastStart))
        throw InputError({.fault = Fault::NotADate, .value = std::to_string(data.dating->start)});
    std::set<std::string_view> names;
    for (const Machine& machine : data.machines) {
        if (!names.insert(machine.name).second)
            throw InputError({.fault = Fault::RepeatedMachine, .value = machine.name});
        checkCalendar(machine.calendar, data, machine.name);
    }
}

void normalise(InstanceData& data, Scaling scaling) {
    if (scaling == Scaling::Coarsest) {
        coarsen(data.timeScale, [&](const auto& visit) {
            data.forEachDate(visit);
            std::for_each(data.times.begin(), data.times.end(), visit);
        });
        coarsen(data.weightScale, [&](const auto& visit) {
            for (Job& job : data.jobs)
                visit(job.weight);
        });
    }
    fillOrClear(data.steering, data.jobs.size());
    for (NoteColumn& column : data.notes)
        column.values.resize(data.jobs.size());
}

} // namespace jitflow
