#include "app/python/bindings/values.h"

#include <pybind11/stl.h>

namespace jitflow::python {
namespace {

namespace py = pybind11;
using namespace py::literals;

/// Converts a member to whatever type it initialises. An enumeration comes as its number.
class Members {
public:
    explicit Members(py::handle values) : values_(values) {}

    template <typename Value>
    void read(const char* name, Value& value) const {
        try {
            if constexpr (std::is_enum_v<Value>)
                value = static_cast<Value>(values_[name].cast<int>());
            else
                value = values_[name].cast<Value>();
        } catch (const py::cast_error&) {
            throw py::type_error(std::string(name) + " cannot be " +
                                 py::repr(values_[name]).cast<std::string>().substr(0, 80));
        }
    }

    template <typename Value>
    Value get(const char* name) const {
        Value value{};
        read(name, value);
        return value;
    }

    template <typename Item>
    void readEach(const char* name, std::vector<Item>& items, Item (*itemFrom)(const Members&)) const {
        for (const py::handle item : values_[name])
            items.push_back(itemFrom(Members(item)));
    }

private:
    py::handle values_;
};

api::Stop stopFrom(const Members& members) {
    return {members.get<double>("start"), members.get<double>("end")};
}

api::Shift shiftFrom(const Members& members) {
    return {std::chrono::minutes(members.get<int>("start")), std::chrono::minutes(members.get<int>("end")),
            members.get<std::array<bool, 7>>("days")};
}

api::Machine machineFrom(const Members& members) {
    api::Machine machine;
    members.read("name", machine.name);
    members.readEach("stops", machine.stops, stopFrom);
    members.readEach("shifts", machine.shifts, shiftFrom);
    for (const int day : members.get<std::vector<int>>("holidays"))
        machine.holidays.emplace_back(std::chrono::days(day));
    members.read("speed", machine.speed);
    members.read("family", machine.family);
    members.readEach("overtime", machine.overtime, stopFrom);
    members.read("holidays_take_shifts", machine.holidaysTakeShifts);
    return machine;
}

api::Stage stageFrom(const Members& members) {
    api::Stage stage;
    members.read("name", stage.name);
    members.read("machines", stage.machines);
    for (const auto& [families, time] :
         members.get<std::vector<std::pair<std::pair<std::string, std::string>, double>>>("changeovers"))
        stage.changeovers.push_back({families.first, families.second, time});
    members.read("changeover_needs_job", stage.changeoverNeedsJob);
    members.read("wait", stage.wait);
    members.read("breaks", stage.breaks);
    members.read("spread", stage.spread);
    return stage;
}

api::Job jobFrom(const Members& members) {
    api::Job job;
    members.read("name", job.name);
    members.read("times", job.times);
    members.read("earliest", job.earliest);
    members.read("due", job.due);
    members.read("weight", job.weight);
    members.read("release", job.release);
    members.read("must", job.must);
    members.read("frozen", job.frozen);
    members.read("fixed_start", job.fixedStart);
    members.read("families", job.families);
    for (const auto& [machine, time] : members.get<std::vector<std::pair<int, double>>>("machine_times"))
        job.machineTimes.push_back({machine, time});
    members.read("max_tardiness", job.maxTardiness);
    return job;
}

api::Progress progressFrom(const Members& members) {
    return {members.get<int>("job"), members.get<int>("machine"), members.get<double>("start"),
            members.get<std::optional<double>>("end"), members.get<std::optional<double>>("remaining")};
}

} // namespace

api::Plan planFrom(const py::dict& values) {
    const Members members(values);
    api::Plan plan;
    members.readEach("machines", plan.machines, machineFrom);
    members.readEach("stages", plan.stages, stageFrom);
    members.readEach("jobs", plan.jobs, jobFrom);
    if (const auto start = members.get<std::optional<std::int64_t>>("start"))
        plan.start.emplace(std::chrono::minutes(*start));
    members.read("frozen_until", plan.frozenUntil);
    members.read("overtaking", plan.overtaking);
    members.read("spread", plan.spread);
    members.read("max_tardiness", plan.maxTardiness);
    members.read("late_start_buffer", plan.lateStartBuffer);
    members.read("now", plan.now);
    members.readEach("progress", plan.progress, progressFrom);
    return plan;
}

api::Result resultFrom(const py::dict& values) {
    const Members members(values);
    api::Result result;
    for (const int job : members.get<std::vector<int>>("order"))
        result.jobs.push_back({job});
    members.read("queues", result.queues);
    members.read("hold", result.hold);
    members.read("objective", result.objective);
    return result;
}

api::Options optionsFrom(const py::dict& values) {
    const Members members(values);
    api::Options options;
    members.read("algorithm", options.algorithm);
    members.read("objective", options.objective);
    members.read("hold", options.hold);
    members.read("time_limit", options.timeLimit);
    members.read("iterations", options.iterations);
    members.read("threads", options.threads);
    members.read("seed", options.seed);
    if (const auto then = members.get<std::optional<int>>("then"))
        options.then = static_cast<api::SecondGoal>(*then);
    members.read("overdue_first", options.overdueFirst);
    if (!values["present"].is_none())
        options.present = resultFrom(values["present"]);
    return options;
}

py::dict valuesOf(const api::Result& result) {
    py::list jobs;
    for (const api::ScheduledJob& job : result.jobs)
        jobs.append(py::make_tuple(job.job, static_cast<int>(job.status), job.rejected, job.finish,
                                   job.machine, job.start, job.end, job.changeover));
    return py::dict("jobs"_a = jobs, "penalty"_a = result.penalty, "lower_bound"_a = result.lowerBound,
                    "optimal"_a = result.optimal, "seconds"_a = result.seconds, "queues"_a = result.queues,
                    "hold"_a = static_cast<int>(result.hold),
                    "objective"_a = static_cast<int>(result.objective),
                    "max_tardiness"_a = result.maxTardiness);
}

py::dict valuesOf(const api::Risk& risk) {
    py::list jobs;
    for (const api::JobRisk& job : risk.jobs)
        jobs.append(py::make_tuple(job.onTimeChance, job.likelyFrom, job.likelyUntil));
    return py::dict("jobs"_a = jobs, "expected_penalty"_a = risk.expectedPenalty,
                    "penalty_margin"_a = risk.penaltyMargin, "expected_on_time"_a = risk.expectedOnTime,
                    "stage"_a = risk.stageThatMatters);
}

py::dict valuesOf(const api::Step& step) {
    return py::dict("kind"_a = static_cast<int>(step.kind), "job"_a = step.job, "other"_a = step.other,
                    "position"_a = step.position, "end"_a = step.end);
}

py::dict valuesOf(const api::Job& job) {
    return py::dict("name"_a = job.name, "times"_a = job.times, "earliest"_a = job.earliest,
                    "due"_a = job.due, "weight"_a = job.weight);
}

} // namespace jitflow::python
