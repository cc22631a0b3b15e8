#include "core/api/conversion.h"

#include <algorithm>
#include <cmath>

namespace jitflow::api {

namespace {

/// Whole part and fraction go separately, as a double cannot hold every millionth up to the limit.
std::int64_t millionthsOf(double value, std::string_view member, const std::string* job = nullptr) {
    if (!(value >= 0 && value <= static_cast<double>(limits::value)))
        throw Error(std::string(member) + " is not a number from 0 to 10^12" +
                        (job ? ": \"" + *job + '"' : ""),
                    job ? std::vector{*job} : std::vector<std::string>());
    const auto whole = static_cast<std::int64_t>(value);
    return whole * finestScale.factor() +
           std::llround((value - static_cast<double>(whole)) * static_cast<double>(finestScale.factor()));
}

std::optional<std::int64_t> millionthsOf(std::optional<double> value, std::string_view member,
                                         const std::string* job = nullptr) {
    return value ? std::optional(millionthsOf(*value, member, job)) : std::nullopt;
}

/// What lies outside a day stays outside, for the instance to refuse.
int minuteOfDay(std::chrono::minutes time) {
    return static_cast<int>(std::clamp<std::int64_t>(time.count(), -1, minutesPerDay + 1));
}

Calendar calendarOf(const Machine& machine) {
    const std::string owner = "an end of a stop of machine \"" + machine.name + '"';
    Calendar calendar{.holidaysTakeShifts = machine.holidaysTakeShifts};
    for (const Shift& shift : machine.shifts)
        calendar.shifts.push_back({shift.days, minuteOfDay(shift.from), minuteOfDay(shift.until)});
    for (const std::chrono::local_days day : machine.holidays)
        calendar.holidays.push_back(day.time_since_epoch().count());
    for (const Stop& stop : machine.stops)
        calendar.stops.push_back({millionthsOf(stop.from, owner), millionthsOf(stop.until, owner)});
    for (const Stop& extra : machine.overtime)
        calendar.overtime.push_back({millionthsOf(extra.from, owner), millionthsOf(extra.until, owner)});
    return calendar;
}

void addShopTo(InstanceData& data, const Plan& plan, FamilyNumbers& families) {
    std::vector<Stage> stages = plan.stages;
    for (std::size_t machine = 0; plan.stages.empty() && machine < plan.machines.size(); ++machine)
        stages.push_back({plan.machines[machine].name});
    const auto refuse = [] { throw Error("the stages must share out all machines, and each needs one"); };
    for (const Stage& stage : stages) {
        if (stage.machines < 1 || stage.machines > std::ssize(plan.machines) - std::ssize(data.machines))
            refuse();
        const std::string owner = " of stage \"" + stage.name + '"';
        for (const Machine& machine : std::span(plan.machines).subspan(data.machines.size(), stage.machines))
            data.machines.push_back({machine.name, StageIndex(data.stages.size()), calendarOf(machine),
                                     millionthsOf(machine.speed, "a speed" + owner),
                                     families(machine.family)});
        data.stages.push_back({stage.name,
                               {},
                               stage.changeoverNeedsJob,
                               millionthsOf(stage.wait, "the wait" + owner),
                               static_cast<jitflow::Breaks>(stage.breaks),
                               millionthsOf(stage.spread, "the spread" + owner)});
        for (const Changeover& row : stage.changeovers)
            data.stages.back().changeovers.push_back({families.orAny(row.from), families.orAny(row.to),
                                                      millionthsOf(row.time, "a changeover" + owner)});
    }
    if (data.machines.size() != plan.machines.size())
        refuse();
}

void addLineDetailsTo(InstanceData& data, const Job& job, FamilyNumbers& families) {
    const JobIndex index(data.jobs.size() - 1);
    if (job.families.size() > 1 && job.families.size() != data.stages.size())
        throw Error("families needs one name, or one for each stage: \"" + job.name + '"', {job.name});
    for (const StageIndex stage : indices<StageIndex>(job.families.empty() ? 0 : data.stages.size()))
        data.setFamily(index, stage, families(job.families[stage % job.families.size()]));
    for (const auto [machine, time] : job.machineTimes) {
        if (machine < 0 || machine >= std::ssize(data.machines))
            throw Error("machineTimes names an unknown machine: \"" + job.name + '"', {job.name});
        data.setMachineTime(index, MachineIndex(machine), millionthsOf(time, "one of the times", &job.name));
    }
}

void addJobTo(InstanceData& data, const Job& job) {
    const auto exact = [&](double value, std::string_view member) {
        return millionthsOf(value, member, &job.name);
    };
    if (job.times.size() != data.stages.size())
        throw Error("times needs one value for each machine: \"" + job.name + '"', {job.name});
    const Time due = job.due == noDueDate ? jitflow::noDueDate : exact(std::abs(job.due), "due");
    data.addJob(job.name,
                {exact(job.earliest, "earliest"), job.due < 0 ? -due : due, exact(job.weight, "weight"),
                 exact(job.release, "release")},
                {});
    for (const double time : job.times)
        data.times.push_back(time == skip ? skipped : exact(time, "one of the times"));
    data.steering.push_back({.must = job.must,
                             .frozen = job.frozen,
                             .fixedStart = millionthsOf(job.fixedStart, "fixedStart", &job.name),
                             .maxTardiness = millionthsOf(job.maxTardiness, "maxTardiness", &job.name)});
}

} // namespace

InstancePtr instanceOf(const Plan& plan) {
    checkSize(std::ssize(plan.jobs), std::ssize(plan.machines));
    InstanceData data;
    data.timeScale = data.weightScale = finestScale;
    data.frozenUntil = millionthsOf(plan.frozenUntil, "frozenUntil");
    if (plan.start)
        data.dating = Dating{plan.start->time_since_epoch().count()};
    data.overtaking = plan.overtaking;
    data.spread = millionthsOf(plan.spread, "spread");
    data.maxTardiness = millionthsOf(plan.maxTardiness, "maxTardiness");
    data.lateStartBuffer = millionthsOf(plan.lateStartBuffer, "lateStartBuffer");
    FamilyNumbers families(data);
    addShopTo(data, plan, families);
    for (const Job& job : plan.jobs) {
        addJobTo(data, job);
        addLineDetailsTo(data, job, families);
    }
    data.now = millionthsOf(plan.now, "now");
    for (const Progress& begun : plan.progress) {
        if (begun.job < 0 || begun.job >= std::ssize(plan.jobs) || begun.machine < 0 ||
            begun.machine >= std::ssize(plan.machines))
            throw Error("progress names a job or a machine that the plan lacks");
        const auto date = [](double time) {
            return (time < 0 ? -1 : 1) * millionthsOf(std::abs(time), "a time of the progress");
        };
        data.progress.push_back({JobIndex(begun.job), MachineIndex(begun.machine),
                                 begun.end ? Record::State::Finished : Record::State::Running,
                                 date(begun.start), date(begun.end.value_or(0)),
                                 millionthsOf(begun.remaining, "remaining")});
    }
    return makeInstance(std::move(data));
}

Plan plainPlanOf(const Instance& instance) {
    const Scale scale = instance.timeScale();
    Plan plan;
    for (const jitflow::Machine& machine : instance.data().machines)
        plan.machines.push_back({machine.name});
    for (const JobIndex index : instance.jobs()) {
        const jitflow::Job& job = instance.job(index);
        plan.jobs.push_back({instance.jobName(index),
                             {},
                             scale.toReal(job.earliest),
                             scale.toReal(job.due),
                             instance.weightScale().toReal(job.weight),
                             scale.toReal(job.release)});
        for (const Time time : instance.times(index))
            plan.jobs.back().times.push_back(scale.toReal(time));
    }
    return plan;
}

Decisions decisionsOf(const Result& result, const Instance& instance) {
    Decisions decisions;
    std::vector<bool> listed(instance.jobCount());
    for (const ScheduledJob& job : result.jobs) {
        if (job.job < 0 || job.job >= instance.jobCount() || listed[job.job])
            throw Error("the result holds a job twice, or one that the plan lacks");
        listed[job.job] = true;
        decisions.sequence.emplace_back(job.job);
    }
    decisions.sequence = followedByTheRest(std::move(decisions.sequence), inputSequence(instance));
    if (!result.queues.empty() && std::ssize(result.queues) != instance.machineCount())
        throw Error("the result needs a queue for each machine");
    for (const std::vector<int>& queue : result.queues) {
        if (std::any_of(queue.begin(), queue.end(),
                        [&](int job) { return job < 0 || job >= instance.jobCount(); }))
            throw Error("a queue holds a job that the plan lacks");
        decisions.queues.emplace_back(queue.begin(), queue.end());
    }
    return fittedTo(instance, std::move(decisions));
}

Result resultOf(const Solution& solution) {
    const Schedule& schedule = *solution.schedule;
    const Scale scale = schedule.instance().timeScale();
    Result result{.jobs = {},
                  .penalty =
                      solution.expectedPenalty.value_or(schedule.penaltyScale().toReal(schedule.penalty())),
                  .optimal = solution.provenOptimal(),
                  .seconds = solution.seconds,
                  .hold = static_cast<Hold>(schedule.hold()),
                  .objective = static_cast<Objective>(schedule.objective()),
                  .maxTardiness = scale.toReal(schedule.measures().maxTardiness)};
    if (solution.moved)
        result.moved.assign(solution.moved->begin(), solution.moved->end());
    if (solution.lowerBound)
        result.lowerBound = schedule.penaltyScale().toReal(*solution.lowerBound);
    for (const JobIndex index : schedule.byFirstStart()) {
        ScheduledJob job{index, static_cast<Status>(schedule.status(index)), solution.rejected(index)};
        for (const StageIndex stage : schedule.instance().stages()) {
            job.start.push_back(scale.toReal(schedule.start(index, stage)));
            job.end.push_back(scale.toReal(schedule.end(index, stage)));
            job.machine.push_back(schedule.instance().skips(index, stage) ? MachineIndex(-1)
                                                                          : schedule.machineOf(index, stage));
            job.changeover.push_back(scale.toReal(schedule.changeover(index, stage)));
        }
        job.finish = scale.toReal(schedule.finish(index));
        result.jobs.push_back(std::move(job));
    }
    for (const Sequence& queue : schedule.decisions().queues)
        result.queues.emplace_back(queue.begin(), queue.end());
    return result;
}

} // namespace jitflow::api
