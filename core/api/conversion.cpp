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

/// What lies outside a day stays outside, for the instance to refuse.
int minuteOfDay(std::chrono::minutes time) {
    return static_cast<int>(std::clamp<std::int64_t>(time.count(), -1, minutesPerDay + 1));
}

Calendar calendarOf(const Machine& machine) {
    const std::string owner = "an end of a stop of machine \"" + machine.name + '"';
    Calendar calendar;
    for (const Shift& shift : machine.shifts)
        calendar.shifts.push_back({shift.days, minuteOfDay(shift.from), minuteOfDay(shift.until)});
    for (const std::chrono::local_days day : machine.holidays)
        calendar.holidays.push_back(day.time_since_epoch().count());
    for (const Stop& stop : machine.stops)
        calendar.stops.push_back({millionthsOf(stop.from, owner), millionthsOf(stop.until, owner)});
    return calendar;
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
        data.times.push_back(exact(time, "one of the times"));
    data.steering.push_back(
        {job.must, job.frozen,
         job.fixedStart ? std::optional(exact(*job.fixedStart, "fixedStart")) : std::nullopt});
}

} // namespace

InstancePtr instanceOf(const Plan& plan) {
    checkSize(std::ssize(plan.jobs), std::ssize(plan.machines));
    InstanceData data;
    data.timeScale = data.weightScale = finestScale;
    data.frozenUntil = millionthsOf(plan.frozenUntil, "frozenUntil");
    if (plan.start)
        data.dating = Dating{plan.start->time_since_epoch().count()};
    for (const Machine& machine : plan.machines)
        data.addStage(machine.name, calendarOf(machine));
    for (const Job& job : plan.jobs)
        addJobTo(data, job);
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

Result resultOf(const Solution& solution) {
    const Schedule& schedule = *solution.schedule;
    const Scale scale = schedule.instance().timeScale();
    Result result{.jobs = {},
                  .penalty = schedule.penaltyScale().toReal(schedule.penalty()),
                  .optimal = solution.provenOptimal(),
                  .seconds = solution.seconds};
    if (solution.lowerBound)
        result.lowerBound = schedule.penaltyScale().toReal(*solution.lowerBound);
    for (const JobIndex index : schedule.sequence()) {
        ScheduledJob job{index, static_cast<Status>(schedule.status(index)), solution.rejected(index)};
        for (const StageIndex stage : schedule.instance().stages()) {
            job.start.push_back(scale.toReal(schedule.start(index, stage)));
            job.end.push_back(scale.toReal(schedule.end(index, stage)));
        }
        result.jobs.push_back(std::move(job));
    }
    return result;
}

} // namespace jitflow::api
