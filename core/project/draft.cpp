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

std::vector<std::optional<StageIndex>> allStages(int count) {
    std::vector<std::optional<StageIndex>> stages(count);
    std::iota(stages.begin(), stages.end(), StageIndex(0));
    return stages;
}

/// An operation of no length takes its turn, but starts nothing.
bool hasHadWork(const Timetable& plan, JobIndex job, Time now) {
    const std::vector<Operation> operations = plan.operations(job);
    return std::find_if(operations.begin(), operations.end() - 1, [](const Operation& one) {
               return one.length > 0;
           })->start < now;
}

/// Whether some work of these jobs would move to, or within, the time before `now`, were they run alone.
bool changesThePast(const Timetable& plan, const Sequence& jobs, Time now) {
    const Timetable alone(plan.instancePtr(), jobs, plan.hold());
    for (const JobIndex job : jobs)
        for (const Operation& operation : alone.operations(job))
            if (operation.start < now && operation.length > 0 &&
                operation.start != plan.start(job, operation.stage))
                return true;
    return false;
}

} // namespace

Draft::Draft(SchedulePtr original)
    : data(original->instance().data()), sequence(original->sequence()), original_(std::move(original)) {
    data.refine();
    data.steering.resize(data.jobs.size());
}

std::string Draft::freeJobName(const std::string& name) {
    if (jobNames_.empty())
        jobNames_.insert(data.jobNames.begin(), data.jobNames.end());
    return *jobNames_
                .insert(freeName(name, [&](const std::string& tried) { return jobNames_.contains(tried); }))
                .first;
}

JobIndex Draft::addJob(const std::string& name) {
    checkSize(std::ssize(data.jobs) + 1, std::ssize(data.machines));
    const auto job = static_cast<JobIndex>(data.jobs.size());
    data.addJob(freeJobName(name),
                {.due = fine(original_->instance().latestDue()), .weight = finestScale.factor()},
                std::vector<Time>(stageCount()));
    data.steering.emplace_back();
    for (NoteColumn& column : data.notes)
        column.values.emplace_back();
    sequence.push_back(job);
    return job;
}

JobIndex Draft::duplicateJob(JobIndex job) {
    const JobIndex copy = addJob(std::string(data.jobNames[job]));
    data.jobs[copy] = data.jobs[job];
    for (const StageIndex stage : stages())
        time(copy, stage) = time(job, stage);
    for (NoteColumn& column : data.notes)
        column.values[copy] = column.values[job];
    return copy;
}

void Draft::removeJobs(const JobList& jobs) {
    std::vector<bool> removed(data.jobs.size());
    for (const JobIndex job : jobs)
        removed[job] = true;
    std::vector<JobIndex> numbers(removed.size());
    for (std::size_t job = 1; job < removed.size(); ++job)
        numbers[job] = removed[job - 1] ? numbers[job - 1] : numbers[job - 1].next();
    std::erase_if(sequence, [&](JobIndex job) { return removed[job]; });
    for (JobIndex& job : sequence)
        job = numbers[job];
    keepRows(data.jobNames, removed);
    keepRows(data.jobs, removed);
    keepRows(data.steering, removed);
    keepRows(data.times, removed, stageCount());
    for (NoteColumn& column : data.notes)
        keepRows(column.values, removed);
}

/// Stage k becomes what stage `sources[k]` was, or a blank one.
void Draft::rearrangeStages(const std::vector<std::optional<StageIndex>>& sources) {
    checkSize(std::ssize(data.jobs), std::ssize(sources));
    std::vector<Time> times;
    for (const JobIndex job : indices<JobIndex>(data.jobs.size()))
        for (const std::optional<StageIndex> source : sources)
            times.push_back(source ? time(job, *source) : 0);
    data.times = std::move(times);

    const std::vector<Stage> oldStages = std::exchange(data.stages, {});
    const std::vector<Machine> oldMachines = std::exchange(data.machines, {});
    for (const std::optional<StageIndex> source : sources) {
        for (const Machine& machine : oldMachines)
            if (machine.stage == source)
                data.machines.emplace_back(machine).stage = StageIndex(stageCount());
        source ? data.stages.push_back(oldStages[*source]) : data.addStage({});
    }
}

void Draft::addStage(StageIndex place, const std::string& name) {
    const std::string free = freeName(name, [&](const std::string& tried) {
        return std::any_of(data.machines.begin(), data.machines.end(), [&](const Machine& machine) {
            return machine.name == tried || data.stages[machine.stage].name == tried;
        });
    });
    const auto firstMachineAt = [&](int stage) {
        return std::find_if(data.machines.begin(), data.machines.end(),
                            [&](const Machine& machine) { return machine.stage == stage; });
    };
    // It is likelier to keep its neighbour's hours than to run day and night.
    const Calendar neighbours = firstMachineAt(std::max(0, place - 1))->calendar;
    auto sources = allStages(stageCount());
    sources.emplace(sources.begin() + place);
    rearrangeStages(sources);
    renameStage(place, free);
    firstMachineAt(place)->calendar = {neighbours.shifts, neighbours.holidays};
}

void Draft::duplicateStage(StageIndex stage) {
    addStage(stage.next(), std::string(data.stages[stage].name));
    for (const JobIndex job : indices<JobIndex>(data.jobs.size()))
        time(job, stage.next()) = time(job, stage);
}

void Draft::removeStage(StageIndex stage) {
    auto sources = allStages(stageCount());
    sources.erase(sources.begin() + stage);
    rearrangeStages(sources);
}

void Draft::moveStage(StageIndex stage, StageIndex place) {
    auto sources = allStages(stageCount());
    sources.erase(sources.begin() + stage);
    sources.emplace(sources.begin() + place, stage);
    rearrangeStages(sources);
}

void Draft::renameStage(StageIndex stage, const std::string& name) {
    for (Machine& machine : data.machines)
        if (machine.stage == stage && machine.name == data.stages[stage].name)
            machine.name = name;
    data.stages[stage].name = name;
}

void Draft::fixStart(JobIndex job, std::optional<Time> start) {
    data.steering[job].fixedStart = start;
    if (!start)
        return;
    const InstancePtr instance = makeInstance(data);
    std::erase(sequence, job);
    const Timetable others(instance, sequence, original_->hold());
    const auto inTheWay = [&](JobIndex other) {
        return others.operations(other).front().end > *instance->steering(job).fixedStart;
    };
    sequence.insert(std::find_if(sequence.begin(), sequence.end(), inTheWay), job);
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
    for (const JobIndex job : original_->sequence())
        if (original_->start(job) < now && hasHadWork(*original_, job, now))
            started.push_back(job);
    // The jobs that these have waited behind must then stay too.
    if (changesThePast(*original_, started, now))
        started.assign(original_->sequence().begin(),
                       original_->sequence().begin() + original_->positionOf(started.back()) + 1);

    sequence = followedByTheRest(started, sequence);
    freezeFirst(static_cast<int>(started.size()));
    for (const JobIndex job : started)
        data.steering[job].startedAt = fine(original_->start(job));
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
        for (Machine& machine : data.machines)
            machine.calendar = {.stops = machine.calendar.stops};
    }
    data.dating = dating;
    for (Machine& machine : data.machines)
        std::erase_if(machine.calendar.stops, [](const Period& stop) { return stop.until <= stop.from; });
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

Sequence movedTo(Sequence sequence, const JobList& jobs, Position position) {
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
