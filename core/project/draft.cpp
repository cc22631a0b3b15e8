#include "core/project/draft.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"
#include "core/project/project.h"

#include <algorithm>
#include <numeric>

namespace jitflow {
namespace {

template <typename Item>
void keepRows(std::vector<Item>& items, const std::vector<bool>& removed, std::size_t width = 1) {
    std::vector<Item> kept;
    for (std::size_t index = 0; index < items.size(); ++index)
        if (!removed[index / width])
            kept.push_back(std::move(items[index]));
    items = std::move(kept);
}

std::vector<std::optional<int>> allMachines(int count) {
    std::vector<std::optional<int>> machines(count);
    std::iota(machines.begin(), machines.end(), 0);
    return machines;
}

/// An operation of no length takes its turn, but starts nothing.
bool hasHadWork(const Timetable& plan, int position, Time now) {
    const std::span<const Time> times = plan.instance().times(plan.jobAt(position));
    const auto first = std::find_if(times.begin(), times.end() - 1, [](Time time) { return time > 0; });
    return plan.start(position, static_cast<int>(first - times.begin())) < now;
}

/// Whether some work of these jobs would move to, or within, the time before `now`, were they run alone.
bool changesThePast(const Timetable& plan, const Sequence& jobs, Time now) {
    const Timetable alone(plan.instancePtr(), jobs, plan.hold());
    for (int position = 0; position < alone.size(); ++position)
        for (int machine = 0; machine < plan.instance().machineCount(); ++machine)
            if (const Time start = alone.start(position, machine);
                start < now && plan.instance().times(jobs[position])[machine] > 0 &&
                start != plan.start(*plan.positionOf(jobs[position]), machine))
                return true;
    return false;
}

} // namespace

Draft::Draft(SchedulePtr original)
    : data(original->instance().data()), sequence(original->sequence()), original_(std::move(original)) {
    data.refine();
    data.steering.resize(data.jobs.size());
    data.calendars.resize(data.machineNames.size());
}

std::string Draft::freeJobName(const std::string& name) {
    if (jobNames_.empty())
        jobNames_.insert(data.jobNames.begin(), data.jobNames.end());
    return *jobNames_
                .insert(freeName(name, [&](const std::string& tried) { return jobNames_.contains(tried); }))
                .first;
}

JobIndex Draft::addJob(const std::string& name) {
    checkSize(std::ssize(data.jobs) + 1, machineCount());
    const auto job = static_cast<JobIndex>(data.jobs.size());
    data.addJob(freeJobName(name),
                {.due = fine(original_->instance().latestDue()), .weight = finestScale.factor()},
                std::vector<Time>(machineCount()));
    data.steering.emplace_back();
    for (NoteColumn& column : data.notes)
        column.values.emplace_back();
    sequence.push_back(job);
    return job;
}

JobIndex Draft::duplicateJob(JobIndex job) {
    const JobIndex copy = addJob(std::string(data.jobNames[job]));
    data.jobs[copy] = data.jobs[job];
    for (int machine = 0; machine < machineCount(); ++machine)
        time(copy, machine) = time(job, machine);
    for (NoteColumn& column : data.notes)
        column.values[copy] = column.values[job];
    return copy;
}

void Draft::removeJobs(const Sequence& jobs) {
    std::vector<bool> removed(data.jobs.size());
    for (const JobIndex job : jobs)
        removed[job] = true;
    std::vector<JobIndex> numbers(removed.size());
    for (std::size_t job = 1; job < removed.size(); ++job)
        numbers[job] = numbers[job - 1] + (removed[job - 1] ? 0 : 1);
    std::erase_if(sequence, [&](JobIndex job) { return removed[job]; });
    for (JobIndex& job : sequence)
        job = numbers[job];
    keepRows(data.jobNames, removed);
    keepRows(data.jobs, removed);
    keepRows(data.steering, removed);
    keepRows(data.times, removed, machineCount());
    for (NoteColumn& column : data.notes)
        keepRows(column.values, removed);
}

/// Machine k becomes what machine `sources[k]` was, or a blank one.
void Draft::rearrangeMachines(const std::vector<std::optional<int>>& sources) {
    checkSize(std::ssize(data.jobs), std::ssize(sources));
    std::vector<Time> times;
    for (JobIndex job = 0; job < std::ssize(data.jobs); ++job)
        for (const std::optional<int> source : sources)
            times.push_back(source ? time(job, *source) : 0);
    std::vector<std::string> names;
    std::vector<Calendar> calendars;
    for (const std::optional<int> source : sources) {
        names.push_back(source ? data.machineNames[*source] : std::string());
        calendars.push_back(source ? data.calendars[*source] : Calendar());
    }
    data.times = std::move(times);
    data.machineNames = std::move(names);
    data.calendars = std::move(calendars);
}

void Draft::addMachine(int place, const std::string& name) {
    const std::string free = freeName(name, [&](const std::string& tried) {
        return std::count(data.machineNames.begin(), data.machineNames.end(), tried) > 0;
    });
    // It is likelier to keep its neighbour's hours than to run day and night.
    Calendar hours = data.calendars[std::max(0, place - 1)];
    hours.stops.clear();
    auto sources = allMachines(machineCount());
    sources.emplace(sources.begin() + place);
    rearrangeMachines(sources);
    data.machineNames[place] = free;
    data.calendars[place] = hours;
}

void Draft::duplicateMachine(int machine) {
    addMachine(machine + 1, data.machineNames[machine]);
    for (JobIndex job = 0; job < std::ssize(data.jobs); ++job)
        time(job, machine + 1) = time(job, machine);
}

void Draft::removeMachine(int machine) {
    auto sources = allMachines(machineCount());
    sources.erase(sources.begin() + machine);
    rearrangeMachines(sources);
}

void Draft::moveMachine(int machine, int place) {
    auto sources = allMachines(machineCount());
    sources.erase(sources.begin() + machine);
    sources.emplace(sources.begin() + place, machine);
    rearrangeMachines(sources);
}

void Draft::fixStart(JobIndex job, std::optional<Time> start) {
    data.steering[job].fixedStart = start;
    if (!start)
        return;
    const InstancePtr instance = makeInstance(data);
    std::erase(sequence, job);
    const Timetable others(instance, sequence, original_->hold());
    int position = 0;
    while (position < others.size() && others.end(position, 0) <= *instance->steering(job).fixedStart)
        ++position;
    sequence.insert(sequence.begin() + position, job);
}

void Draft::freezeFirst(int count) {
    for (int position = 0; position < std::ssize(sequence); ++position) {
        data.steering[sequence[position]].frozen = position < count;
        data.steering[sequence[position]].startedAt.reset();
    }
    data.frozenUntil = 0;
}

void Draft::freezeUntil(Time time) {
    const Time step = fine(1);
    const Time now = (time + step - 1) / step;
    Sequence started;
    for (int position = 0; position < original_->size() && original_->start(position, 0) < now; ++position)
        if (hasHadWork(*original_, position, now))
            started.push_back(original_->jobAt(position));
    // The jobs that these have waited behind must then stay too.
    if (changesThePast(*original_, started, now))
        started.assign(original_->sequence().begin(),
                       original_->sequence().begin() + *original_->positionOf(started.back()) + 1);

    sequence = followedByTheRest(started, sequence);
    freezeFirst(static_cast<int>(started.size()));
    for (const JobIndex job : started)
        data.steering[job].startedAt = fine(original_->start(*original_->positionOf(job), 0));
    data.frozenUntil = time;
}

void Draft::setDating(const std::optional<Dating>& dating) {
    if (data.dating && dating) {
        moveStart(dating->start);
    } else if (data.dating || dating) {
        const auto convert = [&](Time& value) {
            value = dating ? convertTime(value, dating->unit, TimeUnit::Minute)
                           : convertTime(value, TimeUnit::Minute, data.dating->unit);
        };
        data.forEachDate(convert);
        std::for_each(data.times.begin(), data.times.end(), convert);
        for (Calendar& calendar : data.calendars)
            calendar = {.stops = calendar.stops};
    }
    data.dating = dating;
    for (Calendar& calendar : data.calendars)
        std::erase_if(calendar.stops, [](const Period& stop) { return stop.until <= stop.from; });
}

void Draft::moveStart(std::int64_t start) {
    const Time later = (start - data.dating->start) * finestScale.factor();
    // An earliest date or a release of 0 means "from the start", and goes along with it.
    std::vector<Time*> fromTheStart{&data.frozenUntil};
    for (Job& job : data.jobs)
        fromTheStart.insert(fromTheStart.end(), {&job.earliest, &job.release});
    std::erase_if(fromTheStart, [](const Time* date) { return *date != 0; });
    const std::vector<Job> before = data.jobs;
    data.forEachDate([&](Time& date) { date = std::max<Time>(0, date - later); });
    for (Time* date : fromTheStart)
        *date = 0;
    // Only a due date may lie before the start.
    for (std::size_t job = 0; job < before.size(); ++job)
        if (before[job].hasDueDate())
            data.jobs[job].due = before[job].due - later;
}

Solution Draft::finish() && {
    return evaluate(makeInstance(std::move(data)), std::move(sequence), original_->hold(),
                    original_->objective());
}

Sequence movedTo(Sequence sequence, const Sequence& jobs, int position) {
    std::vector<bool> moved(sequence.size());
    for (const JobIndex job : jobs)
        moved[job] = true;
    std::erase_if(sequence, [&](JobIndex job) { return moved[job]; });
    sequence.insert(sequence.begin() + std::clamp<std::ptrdiff_t>(position, 0, std::ssize(sequence)),
                    jobs.begin(), jobs.end());
    return sequence;
}

Time convertTime(Time value, TimeUnit from, TimeUnit to) {
    if (secondsIn(from) <= secondsIn(to)) {
        const int divisor = secondsIn(to) / secondsIn(from);
        // Seconds are rounded down, so that three times 40 s is not past two minutes.
        return (value + (from == TimeUnit::Second ? 0 : divisor / 2)) / divisor;
    }
    const int factor = secondsIn(from) / secondsIn(to);
    if (std::abs(value) > limits::value * finestScale.factor() / factor)
        throw InputError({.fault = Fault::ValueTooLarge, .value = formatDecimal(value, finestScale)});
    return value * factor;
}

} // namespace jitflow
