#include "core/model/instance_data.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

namespace jitflow {
namespace {

void checkJobs(const InstanceData& data) {
    const std::size_t stages = data.stages.size();
    const Time longest = limits::value * data.timeScale.factor();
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
            if (const Time time = data.times[index * stages + stage];
                (time < 0 || time > longest) && time != skipped && time != byMachine)
                check(time, data.timeScale, data.stages[stage].name);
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

void checkSpread(std::optional<std::int64_t> spread) {
    if (spread && (*spread < 0 || *spread > limits::spread))
        throw InputError({.fault = Fault::BadSpread, .value = formatDecimal(*spread, finestScale)});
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
    for (const std::vector<Period>* periods : {&calendar.stops, &calendar.overtime}) {
        for (const Period& period : *periods) {
            checkDate(period.from, data.timeScale);
            checkDate(period.until, data.timeScale);
            require(period.from < period.until, Fault::EmptyStop);
        }
    }
}

void checkStages(const InstanceData& data) {
    std::set<std::string_view> names;
    std::int64_t rows = 0;
    for (const Stage& stage : data.stages) {
        if (!names.insert(stage.name).second)
            throw InputError({.fault = Fault::RepeatedStage, .value = stage.name});
        if ((rows += std::ssize(stage.changeovers)) > limits::changeoverRows)
            throw InputError({.fault = Fault::TooManyChangeovers});
        checkDate(stage.wait, data.timeScale);
        checkSpread(stage.spread);
        for (const ChangeoverRow& row : stage.changeovers) {
            checkDate(row.time, data.timeScale);
            if (row.from == noFamily || row.to == noFamily)
                throw InputError({.fault = Fault::EmptyName, .header = stage.name});
        }
    }
    for (const Time time : data.machineTimes)
        checkDate(time == noTime ? 0 : time, data.timeScale);
}

/// Keeps the families that are in use, and numbers them by name.
void sortFamilies(InstanceData& data) {
    const auto forEachFamily = [&](const auto& visit) {
        const auto visitNamed = [&](Family& family) { family >= 0 ? visit(family) : void(); };
        std::for_each(data.families.begin(), data.families.end(), visitNamed);
        for (Machine& machine : data.machines)
            visitNamed(machine.family);
        for (Stage& stage : data.stages) {
            for (ChangeoverRow& row : stage.changeovers) {
                visitNamed(row.from);
                visitNamed(row.to);
            }
        }
    };
    std::vector<Family> numbers(data.familyNames.size(), noFamily);
    forEachFamily([&](Family family) { numbers.at(family) = family; });
    std::vector<Family> used = numbers;
    std::erase(used, noFamily);
    std::sort(used.begin(), used.end(),
              [&](Family a, Family b) { return data.familyNames[a] < data.familyNames[b]; });
    std::vector<std::string> names;
    for (const Family family : used) {
        numbers[family] = static_cast<Family>(names.size());
        names.push_back(std::move(data.familyNames[family]));
    }
    forEachFamily([&](Family& family) { family = numbers[family]; });
    data.familyNames = std::move(names);
}

void dropUnusedMachineTimes(InstanceData& data) {
    for (std::size_t cell = 0; cell < data.machineTimes.size(); ++cell)
        if (data.time(JobIndex(cell / data.machines.size()),
                      data.machines[cell % data.machines.size()].stage) != byMachine)
            data.machineTimes[cell] = noTime;
}

/// Drops the decimal places that are 0 in every value that `forEachValue` visits.
template <typename ForEachValue>
void coarsen(Scale& scale, const ForEachValue& forEachValue) {
    if (scale.decimals == 0)
        return;
    constexpr std::int64_t million = finestScale.factor();
    Scale spare = scale;
    std::int64_t divisor = spare.factor();
    forEachValue([&](std::int64_t value) {
        // Mostly all are whole. Dividing by a constant is many times as fast.
        if (divisor == million && value % million == 0)
            return;
        for (; value % divisor != 0; divisor /= 10)
            --spare.decimals;
    });
    forEachValue(
        [&](std::int64_t& value) { value = divisor == million ? value / million : value / divisor; });
    scale.decimals -= spare.decimals;
}

template <typename Item>
void keepRows(std::vector<Item>& items, const std::vector<bool>& removed, std::size_t width = 1) {
    std::vector<Item> kept;
    for (std::size_t index = 0; index < items.size(); ++index)
        if (!removed[index / width])
            kept.push_back(std::move(items[index]));
    items = std::move(kept);
}

template <typename Item>
void fillOrClear(std::vector<Item>& items, std::size_t count, const Item& plain = {}) {
    if (std::count(items.begin(), items.end(), plain) == std::ssize(items))
        items = {};
    else
        items.resize(count, plain);
}

} // namespace

FamilyNumbers::FamilyNumbers(InstanceData& data) : names_(data.familyNames) {
    for (Family family = 0; family < std::ssize(names_); ++family)
        numbers_.emplace(names_[family], family);
}

Family FamilyNumbers::operator()(std::string_view name) {
    if (name.empty())
        return noFamily;
    const auto [entry, isNew] = numbers_.try_emplace(std::string(name), static_cast<Family>(names_.size()));
    if (isNew && std::ssize(names_) == limits::families)
        throw InputError({.fault = Fault::TooManyFamilies, .value = std::string(name)});
    if (isNew)
        names_.emplace_back(name);
    return entry->second;
}

void InstanceData::setMachineTime(JobIndex job, MachineIndex machine, Time length) {
    const std::size_t row = job * machines.size();
    machineTimes.resize(std::max(machineTimes.size(), row + machines.size()), noTime);
    if (std::exchange(time(job, machines[machine].stage), byMachine) != byMachine)
        for (std::size_t other = 0; other < machines.size(); ++other)
            if (machines[other].stage == machines[machine].stage)
                machineTimes[row + other] = noTime;
    machineTimes[row + machine] = length;
}

void InstanceData::setFamily(JobIndex job, StageIndex stage, Family family) {
    if (family == this->family(job, stage))
        return;
    families.resize(std::max(families.size(), (job + 1) * stages.size()), noFamily);
    families[job * stages.size() + stage] = family;
}

void InstanceData::setFamily(JobIndex job, Family family) {
    for (const StageIndex stage : indices<StageIndex>(stages.size()))
        setFamily(job, stage, family);
}

bool InstanceData::hasOneFamily(JobIndex job) const {
    for (const StageIndex stage : indices<StageIndex>(stages.size()))
        if (family(job, stage) != family(job, StageIndex(0)))
            return false;
    return true;
}

std::string_view InstanceData::familyName(Family family) const {
    if (family < 0)
        return family == anyFamily ? "*" : "";
    return familyNames[family];
}

void InstanceData::addStage(const std::string& name, const Calendar& calendar) {
    machines.push_back({name, StageIndex(stages.size()), calendar});
    stages.push_back({name});
}

void InstanceData::addJob(std::string name, Job job, std::span<const Time> jobTimes) {
    jobNames.push_back(std::move(name));
    jobs.push_back(job);
    times.insert(times.end(), jobTimes.begin(), jobTimes.end());
}

std::vector<JobIndex> InstanceData::removeJobs(const std::vector<bool>& removed) {
    std::vector<JobIndex> numbers(removed.size());
    for (std::size_t job = 1; job < removed.size(); ++job)
        numbers[job] = removed[job - 1] ? numbers[job - 1] : numbers[job - 1].next();
    keepRows(machineTimes, removed, machines.size());
    keepRows(families, removed, stages.size());
    keepRows(jobNames, removed);
    keepRows(jobs, removed);
    keepRows(steering, removed);
    keepRows(times, removed, stages.size());
    for (NoteColumn& column : notes)
        keepRows(column.values, removed);
    std::erase_if(progress, [&](const Record& record) { return removed[record.job]; });
    for (Record& record : progress)
        record.job = numbers[record.job];
    return numbers;
}

std::optional<int> InstanceData::noteColumn(NoteColumn::Use use) const {
    const auto found =
        std::find_if(notes.begin(), notes.end(), [&](const NoteColumn& column) { return column.use == use; });
    return found == notes.end() ? std::nullopt : std::optional(static_cast<int>(found - notes.begin()));
}

std::string_view InstanceData::note(JobIndex job, NoteColumn::Use use) const {
    const std::optional<int> column = noteColumn(use);
    return column ? std::string_view(notes[*column].values[job]) : std::string_view();
}

void InstanceData::moveStart(std::int64_t start) {
    const Time later = (start - dating->start) * finestScale.factor();
    dating->start = start;
    // An earliest date or a release of 0 means "from the start", and goes along with it.
    std::vector<std::pair<Time*, Time>> exceptions;
    const auto keepAtStart = [&](Time& date) {
        if (date == 0)
            exceptions.emplace_back(&date, 0);
    };
    // Only a due date, and what has happened, may lie before the start.
    const auto moveFreely = [&](Time& date) { exceptions.emplace_back(&date, date - later); };
    keepAtStart(frozenUntil);
    if (progress.empty() && history.empty())
        keepAtStart(now);
    for (Job& job : jobs) {
        keepAtStart(job.earliest);
        keepAtStart(job.release);
        if (job.hasDueDate())
            moveFreely(job.due);
    }
    forEachPastDate(moveFreely);
    forEachDate([&](Time& date) { date = std::max<Time>(0, date - later); });
    for (const auto& [date, value] : exceptions)
        *date = value;
    for (Machine& machine : machines)
        for (std::vector<Period>* periods : {&machine.calendar.stops, &machine.calendar.overtime})
            std::erase_if(*periods, [](const Period& period) { return period.until <= period.from; });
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
    forEachLength([&](Time& length) { length *= timeFactor; });
    for (Job& job : jobs)
        job.weight *= weightFactor;
    timeScale = weightScale = finestScale;
}

void checkValues(const InstanceData& data) {
    checkJobs(data);
    checkDate(data.frozenUntil, data.timeScale);
    checkSpread(data.spread);
    checkDate(data.now, data.timeScale);
    for (const Record& record : data.progress)
        for (const Time time : {std::abs(record.start), std::abs(record.end), record.remaining.value_or(0)})
            checkDate(time, data.timeScale);
    checkDate(data.maxTardiness.value_or(0), data.timeScale);
    checkDate(data.lateStartBuffer.value_or(0), data.timeScale);
    for (const Steering& steered : data.steering)
        for (const std::optional<Time>& date : {steered.fixedStart, steered.startedAt, steered.maxTardiness})
            checkDate(date.value_or(0), data.timeScale);
    if (data.dating && (data.dating->start < Dating::firstStart || data.dating->start > Dating::lastStart))
        throw InputError({.fault = Fault::NotADate, .value = std::to_string(data.dating->start)});
    std::set<std::string_view> names;
    for (const Machine& machine : data.machines) {
        if (!names.insert(machine.name).second)
            throw InputError({.fault = Fault::RepeatedMachine, .value = machine.name});
        if (machine.speed <= 0)
            throw InputError({.fault = Fault::BadSpeed, .value = machine.name});
        checkCalendar(machine.calendar, data, machine.name);
    }
    checkStages(data);
}

void normalise(InstanceData& data, Scaling scaling) {
    dropUnusedMachineTimes(data);
    if (scaling == Scaling::Coarsest) {
        coarsen(data.timeScale, [&](const auto& visit) {
            data.forEachDate(visit);
            data.forEachLength(visit);
        });
        coarsen(data.weightScale, [&](const auto& visit) {
            for (Job& job : data.jobs)
                visit(job.weight);
        });
    }
    fillOrClear(data.steering, data.jobs.size());
    fillOrClear(data.machineTimes, data.jobs.size() * data.machines.size(), noTime);
    fillOrClear(data.families, data.times.size(), noFamily);
    sortFamilies(data);
    for (Record& record : data.progress) {
        record.end = record.state == Record::State::Finished ? record.end : record.start;
        record.remaining = record.state == Record::State::Running ? record.remaining : std::nullopt;
    }
    std::stable_sort(data.progress.begin(), data.progress.end(), [](const Record& a, const Record& b) {
        return std::pair(a.job, a.machine) < std::pair(b.job, b.machine);
    });
    for (Machine& machine : data.machines) {
        Calendar& hours = machine.calendar;
        hours.holidaysTakeShifts =
            hours.holidaysTakeShifts && !hours.holidays.empty() &&
            std::any_of(hours.shifts.begin(), hours.shifts.end(), std::mem_fn(&Shift::passesMidnight));
    }
    for (NoteColumn& column : data.notes)
        column.values.resize(data.jobs.size());
}

} // namespace jitflow
