#include "core/project/draft.h"

#include "core/model/decimal.h"
#include "core/model/input_error.h"
#include "core/project/project.h"

#include <algorithm>
#include <numeric>

namespace jitflow {
namespace {

template <typename Counter>
std::vector<std::optional<Counter>> allOf(std::size_t count) {
    std::vector<std::optional<Counter>> all(count);
    std::iota(all.begin(), all.end(), Counter(0));
    return all;
}

/// The table with its columns taken from `sources`. New columns hold `blank`.
template <typename Item, typename Column>
void takeColumns(std::vector<Item>& cells, std::size_t width,
                 const std::vector<std::optional<Column>>& sources, const Item& blank) {
    std::vector<Item> taken;
    for (std::size_t row = 0; row < cells.size(); row += width)
        for (const std::optional<Column> source : sources)
            taken.push_back(source ? cells[row + *source] : blank);
    cells = std::move(taken);
}

/// Each new stage or machine gets the steps of its source. `member` names the one or the other.
template <typename Counter, typename Member>
void takeSteps(std::vector<Routing>& routings, const std::vector<std::optional<Counter>>& sources,
               Member RoutingStep::*member) {
    for (Routing& routing : routings) {
        for (const RoutingStep& step : std::exchange(routing.steps, {})) {
            const std::optional<Counter> own = step.*member;
            if (!own)
                routing.steps.push_back(step);
            for (const Counter place : indices<Counter>(own ? sources.size() : 0))
                if (sources[place] == own)
                    routing.steps.emplace_back(step).*member = place;
        }
    }
}

bool hasStageOrMachine(const InstanceData& data, const std::string& name) {
    return std::any_of(data.machines.begin(), data.machines.end(), [&](const Machine& machine) {
        return machine.name == name || data.stages[machine.stage].name == name;
    });
}

/// "Press 2" after "Press", and "Saw 3" after "Saw 1" if there is a "Saw 2".
std::string nextMachineName(const InstanceData& data, const std::string& name) {
    const std::size_t blank = name.find_last_not_of("0123456789");
    const std::string stem = blank != std::string::npos && name[blank] == ' ' ? name.substr(0, blank) : name;
    return freeName(
        stem, [&](const std::string& tried) { return tried == stem || hasStageOrMachine(data, tried); });
}

/// Its changeover counts.
bool hasBegun(const Timetable& plan, JobIndex job, StageIndex stage, Time now) {
    return plan.changeoverPeriod(job, stage).from < now;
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
    : data(original->instance().data()), sequence(original->sequence()), queues(original->decisions().queues),
      original_(std::move(original)) {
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
    for (const StageIndex stage : stages()) {
        time(copy, stage) = time(job, stage) == byMachine ? 0 : time(job, stage);
        data.setFamily(copy, stage, data.family(job, stage));
        if (time(job, stage) == byMachine)
            for (const MachineIndex machine : machinesAt(stage))
                data.setMachineTime(copy, machine, data.machineTime(job, machine));
    }
    for (NoteColumn& column : data.notes)
        column.values[copy] = column.values[job];
    return copy;
}

void Draft::removeJobs(const JobList& jobs) {
    std::vector<bool> removed(data.jobs.size());
    for (const JobIndex job : jobs)
        removed[job] = true;
    const std::vector<JobIndex> numbers = data.removeJobs(removed);
    const auto renumber = [&](Sequence& list) {
        std::erase_if(list, [&](JobIndex job) { return removed[job]; });
        for (JobIndex& job : list)
            job = numbers[job];
    };
    renumber(sequence);
    std::for_each(queues.begin(), queues.end(), renumber);
}

/// Stage k becomes what stage `sources[k]` was, or a blank one.
void Draft::rearrangeStages(const std::vector<std::optional<StageIndex>>& sources) {
    checkSize(std::ssize(data.jobs), std::ssize(sources));
    takeColumns(data.times, stageCount(), sources, Time{0});
    takeColumns(data.families, stageCount(), sources, noFamily);
    for (Steering& steered : data.steering)
        if (steered.pendingFrom)
            steered.pendingFrom =
                StageIndex(std::find_if(sources.begin(), sources.end(),
                                        [&](auto source) { return source >= steered.pendingFrom; }) -
                           sources.begin());

    std::vector<Stage> arranged;
    std::vector<std::optional<MachineIndex>> machines;
    std::vector<StageIndex> owners;
    for (const std::optional<StageIndex> source : sources) {
        if (source)
            for (const MachineIndex machine : machinesAt(*source))
                machines.emplace_back(machine);
        else
            machines.emplace_back();
        owners.resize(machines.size(), StageIndex(arranged.size()));
        arranged.push_back(source ? data.stages[*source] : Stage());
    }
    rearrangeMachines(machines);
    data.stages = std::move(arranged);
    for (std::size_t machine = 0; machine < owners.size(); ++machine)
        data.machines[machine].stage = owners[machine];
    takeSteps(data.routings, sources, &RoutingStep::stage);
    for (Routing& routing : data.routings) {
        std::erase_if(routing.steps, [&](const RoutingStep& step) {
            return step.machine && owners[*step.machine] != step.stage;
        });
        std::stable_sort(routing.steps.begin(), routing.steps.end(),
                         [](const RoutingStep& a, const RoutingStep& b) { return a.stage < b.stage; });
    }
}

/// The same for machines.
void Draft::rearrangeMachines(const std::vector<std::optional<MachineIndex>>& sources) {
    checkSize(std::ssize(data.jobs), std::ssize(sources));
    const std::size_t count = data.machines.size();
    takeColumns(data.machineTimes, count, sources, noTime);
    takeColumns(queues, count, sources, Sequence());
    takeColumns(data.machines, count, sources, Machine());
    takeSteps(data.routings, sources, &RoutingStep::machine);
    for (Record& record : data.progress)
        record.machine =
            MachineIndex(std::find(sources.begin(), sources.end(), record.machine) - sources.begin());
    std::erase_if(data.progress, [&](const Record& record) { return record.machine == std::ssize(sources); });
}

/// A job that has begun at a later stage can have no work at a new one.
void Draft::skipWherePassed(StageIndex stage) {
    for (const Record& record : data.progress)
        if (data.machines[record.machine].stage > stage && record.state != Record::State::ChangingOver)
            time(record.job, stage) = skipped;
}

std::string Draft::freeShopName(const std::string& name) const {
    return freeName(name, [&](const std::string& tried) { return hasStageOrMachine(data, tried); });
}

IndexRange<MachineIndex> Draft::machinesAt(StageIndex stage) const {
    const auto firstAt = [&](int wanted) {
        return MachineIndex(
            std::partition_point(data.machines.begin(), data.machines.end(),
                                 [&](const Machine& machine) { return machine.stage < wanted; }) -
            data.machines.begin());
    };
    return {firstAt(stage), firstAt(stage + 1)};
}

MachineIndex Draft::duplicateMachine(MachineIndex machine) {
    const StageIndex stage = data.machines[machine].stage;
    const MachineIndex copy = machinesAt(stage).last;
    const std::string name = nextMachineName(data, data.machines[machine].name);
    auto sources = allOf<MachineIndex>(data.machines.size());
    sources.emplace(sources.begin() + copy, machine);
    rearrangeMachines(sources);
    data.machines[copy].name = name;
    data.machines[copy].calendar.stops.clear();
    // A classic plan has no queues yet, and without any its jobs would spread over both machines, frozen or
    // not.
    if (queues.empty() && !original_->instance().isLine())
        queues.assign(data.machines.size(), sequence);
    if (!queues.empty())
        queues[copy].clear();
    return copy;
}

void Draft::removeMachine(MachineIndex machine) {
    if (std::any_of(data.progress.begin(), data.progress.end(), [&](const Record& record) {
            return record.machine == machine && record.state != Record::State::ChangingOver;
        }))
        throw InputError({.fault = Fault::MachineHasRecords, .value = data.machines[machine].name});
    // A product that has no other machine there must not come to skip the stage.
    const StageIndex stage = data.machines[machine].stage;
    for (Routing& routing : data.routings)
        if (std::all_of(routing.steps.begin(), routing.steps.end(), [&](const RoutingStep& step) {
                return step.stage != stage || step.machine == machine;
            }))
            for (RoutingStep& step : routing.steps)
                step.machine = step.stage == stage ? std::nullopt : step.machine;
    auto sources = allOf<MachineIndex>(data.machines.size());
    sources.erase(sources.begin() + machine);
    rearrangeMachines(sources);
}

void Draft::addStage(StageIndex place, const std::string& name) {
    const std::string free = freeShopName(name);
    // It is likelier to keep its neighbour's hours than to run day and night.
    const Calendar neighbours = data.machines[machinesAt(StageIndex(std::max(0, place - 1))).first].calendar;
    auto sources = allOf<StageIndex>(stageCount());
    sources.emplace(sources.begin() + place);
    rearrangeStages(sources);
    renameStage(place, free);
    skipWherePassed(place);
    data.machines[machinesAt(place).first].calendar = {.shifts = neighbours.shifts,
                                                       .holidays = neighbours.holidays,
                                                       .holidaysTakeShifts = neighbours.holidaysTakeShifts};
}

void Draft::duplicateStage(StageIndex stage) {
    const std::string name = freeShopName(data.stages[stage].name);
    auto sources = allOf<StageIndex>(stageCount());
    sources.emplace(sources.begin() + stage, stage);
    rearrangeStages(sources);
    for (const MachineIndex machine : machinesAt(stage.next())) {
        data.machines[machine].name = freeShopName(data.machines[machine].name);
        data.machines[machine].calendar.stops.clear();
    }
    data.stages[stage.next()].name = name;
    skipWherePassed(stage.next());
}

void Draft::removeStage(StageIndex stage) {
    auto sources = allOf<StageIndex>(stageCount());
    sources.erase(sources.begin() + stage);
    rearrangeStages(sources);
}

void Draft::moveStage(StageIndex stage, StageIndex place) {
    auto sources = allOf<StageIndex>(stageCount());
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

void Draft::moveJobs(const JobList& jobs, Position position) {
    Decisions moved = movedTo({std::move(sequence), std::move(queues)}, jobs, position);
    sequence = std::move(moved.sequence);
    queues = std::move(moved.queues);
}

void Draft::fixStart(JobIndex job, std::optional<Time> start) {
    data.steering[job].fixedStart = start;
    if (!start)
        return;
    const InstancePtr instance = makeInstance(data);
    const Timetable others(instance, without(fittedTo(*instance, {sequence, queues}), {job}),
                           original_->hold());
    const auto inTheWay = [&](JobIndex other) {
        return others.operations(other).front().end > *instance->steering(job).fixedStart;
    };
    moveJobs({job}, Position(std::find_if(others.sequence().begin(), others.sequence().end(), inTheWay) -
                             others.sequence().begin()));
}

void Draft::freezeFirst(int count) {
    for (int position = 0; position < std::ssize(sequence); ++position) {
        data.steering[sequence[position]].frozen = position < count;
        data.steering[sequence[position]].startedAt.reset();
        data.steering[sequence[position]].pendingFrom.reset();
    }
    data.frozenUntil = 0;
}

void Draft::freezeUntil(Time time) {
    const Time step = fine(1);
    const Time now = (time + step - 1) / step;
    // On a line, even an operation of no length may have changed its machine's family.
    const bool line = original_->instance().isLine();
    Sequence started;
    for (const JobIndex job : original_->sequence())
        if (hasBegun(*original_, job, original_->instance().firstStageOf(job), now) &&
            (line || hasHadWork(*original_, job, now)))
            started.push_back(job);
    // The jobs that these have waited behind must then stay too.
    if (!line && changesThePast(*original_, started, now))
        started.assign(original_->sequence().begin(),
                       original_->sequence().begin() + original_->positionOf(started.back()) + 1);

    sequence = followedByTheRest(started, sequence);
    freezeFirst(static_cast<int>(started.size()));
    for (const JobIndex job : started) {
        // A changeover that needs the job must find it there again.
        const StageIndex first = original_->instance().firstStageOf(job);
        data.steering[job].startedAt =
            fine(data.stages[first].changeoverNeedsJob ? original_->changeoverPeriod(job, first).from
                                                       : original_->start(job));
    }
    data.frozenUntil = time;
    if (line)
        keepQueuesUntil(now);
}

/// What the frozen jobs have begun leads each queue. The rest of their work may move, but not into the past.
void Draft::keepQueuesUntil(Time now) {
    const Instance& instance = original_->instance();
    for (const JobIndex job : instance.jobs())
        for (StageIndex stage = instance.lastStage(); stage >= 0 && data.steering[job].frozen; --stage)
            if (!instance.skips(job, stage) && !hasBegun(*original_, job, stage, now))
                data.steering[job].pendingFrom = stage;
    for (const MachineIndex machine : instance.machines())
        std::stable_partition(queues[machine].begin(), queues[machine].end(), [&](JobIndex job) {
            return data.steering[job].frozen && hasBegun(*original_, job, instance.stageOf(machine), now);
        });
}

void Draft::setDating(const std::optional<Dating>& dating) {
    if (data.dating && dating) {
        data.moveStart(dating->start);
    } else if (data.dating || dating) {
        const auto convert = [&](Time& value) {
            value = dating ? convertTime(value, dating->unit, TimeUnit::Minute)
                           : convertTime(value, TimeUnit::Minute, data.dating->unit);
        };
        data.forEachDate(convert);
        data.forEachLength(convert);
        for (Routing& routing : data.routings) {
            for (RoutingStep& step : routing.steps) {
                convert(step.work.setup);
                convert(step.work.time);
            }
        }
        for (Machine& machine : data.machines)
            machine.calendar = {.stops = machine.calendar.stops,
                                .overtime = dating ? machine.calendar.overtime : std::vector<Period>()};
    }
    data.dating = dating;
    for (Machine& machine : data.machines)
        for (std::vector<Period>* periods : {&machine.calendar.stops, &machine.calendar.overtime})
            std::erase_if(*periods, [](const Period& period) { return period.until <= period.from; });
}

Solution Draft::finish() && {
    std::erase_if(data.progress, [&](const Record& record) {
        return record.state == Record::State::ChangingOver &&
               time(record.job, data.machines[record.machine].stage) == skipped;
    });
    const InstancePtr instance = makeInstance(std::move(data));
    return evaluate(instance, fittedTo(*instance, {std::move(sequence), std::move(queues)}),
                    original_->hold(), original_->objective());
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
