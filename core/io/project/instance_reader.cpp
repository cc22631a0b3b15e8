#include "core/io/project/instance_json.h"
#include "core/io/project/json_values.h"
#include "core/io/project/orders_json.h"
#include "core/io/project/progress_json.h"
#include "core/io/project/project_file.h"
#include "core/io/values/dates.h"
#include "core/io/values/durations.h"

#include <algorithm>
#include <utility>

namespace jitflow::io {
namespace {

std::int64_t minutesSince1970(const Json& value) {
    const ParsedDate date = parseDate(value.string());
    if (!date.days[0] || date.days[0] != date.days[1] || date.timeOfDay.value_or(0) % momentsPerMinute != 0)
        value.refuse();
    return *date.moment(DateOrder::DayFirst, false) / momentsPerMinute;
}

int minuteOfDay(const Json& value) {
    const std::optional<Duration> time = parseDuration(value.string(), DecimalMark::Point);
    if (!time || time->microseconds % 60'000'000 != 0 || time->microseconds / 60'000'000 > minutesPerDay)
        value.refuse();
    return static_cast<int>(time->microseconds / 60'000'000);
}

Shift readShift(const Json& json) {
    json.allowOnly({"days", "from", "until"});
    Shift shift{{}, minuteOfDay(json["from"]), minuteOfDay(json["until"])};
    json["days"].forEach([&](const Json& day) {
        const auto index =
            std::find(weekdayKeywords.begin(), weekdayKeywords.end(), day.string()) - weekdayKeywords.begin();
        if (index == 7)
            day.refuse();
        shift.days[index] = true;
    });
    return shift;
}

Calendar readCalendar(const Json& json) {
    Calendar calendar;
    forEachIn(json, "shifts", [&](const Json& shift) { calendar.shifts.push_back(readShift(shift)); });
    forEachIn(json, "holidays", [&](const Json& day) {
        calendar.holidays.push_back(splitMoment(minutesSince1970(day) * momentsPerMinute).first);
    });
    const auto readPeriods = [&](std::string_view name, std::vector<Period>& periods) {
        forEachIn(json, name, [&](const Json& period) {
            period.allowOnly({"from", "until"});
            periods.push_back({period["from"].millionths(), period["until"].millionths()});
        });
    };
    readPeriods("stops", calendar.stops);
    readPeriods("overtime", calendar.overtime);
    calendar.holidaysTakeShifts = flagOf(json, "holidays_take_shifts");
    return calendar;
}

class ScenarioData {
public:
    explicit ScenarioData(int version) : version_(version), families_(data_) {}

    InstancePtr read(const Json& json) {
        const Json route = json[version_ == 1 ? "machines" : "stages"];
        checkSize(json["jobs"].size(), route.size());
        data_.timeScale = data_.weightScale = finestScale;
        if (const std::optional<Json> dates = json.find("dates")) {
            dates->allowOnly({"start", "unit"});
            data_.dating = {minutesSince1970((*dates)["start"]), keywordOf<TimeUnit>((*dates)["unit"])};
        }
        data_.frozenUntil = valueOf(json, "frozen_until").value_or(0);
        data_.spread = valueOf(json, "spread");
        data_.maxTardiness = valueOf(json, "max_tardiness");
        data_.lateStartBuffer = valueOf(json, "late_start_buffer");
        if (const std::optional<Json> overtaking = json.find("overtaking"))
            data_.overtaking = overtaking->boolean();
        route.forEach([&](const Json& item) { version_ == 1 ? readPlainMachine(item) : readStage(item); });
        checkSize(json["jobs"].size(), std::ssize(data_.machines));
        forEachIn(json, "note_columns",
                  [&](const Json& header) { data_.notes.push_back({std::string(header.string())}); });
        json["jobs"].forEach([&](const Json& job) { readJob(job); });
        readRoutingMembers(json, data_);
        readProgressMembers(json, data_);
        return makeInstance(std::move(data_));
    }

private:
    void readPlainMachine(const Json& json) {
        json.allowOnly({"name", "shifts", "holidays", "stops"});
        data_.addStage(std::string(json["name"].string()), readCalendar(json));
    }

    Family familyOf(const std::optional<Json>& name) {
        return name && name->kind() != JsonTree::Kind::Null ? families_(name->string()) : noFamily;
    }

    void readStage(const Json& json) {
        json.allowOnly(
            {"name", "machines", "changeovers", "changeover_needs_job", "wait", "breaks", "spread"});
        if (json["machines"].size() == 0)
            json.refuse("machines");
        firstMachines_.push_back(data_.machines.size());
        json["machines"].forEach([&](const Json& machine) {
            machine.allowOnly({"name", "shifts", "holidays", "stops", "overtime", "holidays_take_shifts",
                               "speed", "family"});
            data_.machines.push_back({std::string(machine["name"].string()), StageIndex(data_.stages.size()),
                                      readCalendar(machine), valueOf(machine, "speed").value_or(plainSpeed),
                                      familyOf(machine.find("family"))});
        });
        Stage stage{.name = std::string(json["name"].string()),
                    .changeoverNeedsJob = flagOf(json, "changeover_needs_job"),
                    .wait = valueOf(json, "wait").value_or(0),
                    .breaks = json.find("breaks") ? keywordOf<Breaks>(json["breaks"]) : Breaks::Pause,
                    .spread = valueOf(json, "spread")};
        forEachIn(json, "changeovers", [&](const Json& row) {
            row.allowOnly({"from", "to", "time"});
            stage.changeovers.push_back({families_.orAny(row["from"].string()),
                                         families_.orAny(row["to"].string()), row["time"].millionths()});
        });
        data_.stages.push_back(std::move(stage));
    }

    void readMachineTimes(const Json& json, JobIndex job, StageIndex stage) {
        const auto first = data_.machines.begin() + static_cast<std::ptrdiff_t>(firstMachines_[stage]);
        const auto last =
            std::find_if(first, data_.machines.end(), [&](const Machine& one) { return one.stage != stage; });
        json.forEachMember([&](std::string_view name, const Json& time) {
            const auto found =
                std::find_if(first, last, [&](const Machine& one) { return one.name == name; });
            const MachineIndex machine(found - data_.machines.begin());
            if (found == last || data_.machineTime(job, machine) != noTime) {
                InputProblem problem{.fault = found == last ? Fault::UnknownMachine : Fault::RepeatedMachine,
                                     .value = std::string(name),
                                     .row = job + 1};
                std::transform(first, last, std::back_inserter(problem.names), std::mem_fn(&Machine::name));
                throw InputError(problem);
            }
            if (time.kind() != JsonTree::Kind::Null)
                data_.setMachineTime(job, machine, time.millionths());
        });
    }

    void readTimes(const Json& json, JobIndex job) {
        if (json.size() != std::ssize(data_.stages))
            json.refuse();
        StageIndex stage(0);
        json.forEach([&](const Json& time) {
            const bool byName = version_ > 1 && time.kind() == JsonTree::Kind::Object;
            if (version_ > 1 && time.kind() == JsonTree::Kind::Null)
                data_.times.push_back(skipped);
            else
                data_.times.push_back(byName ? byMachine : time.millionths());
            if (byName)
                readMachineTimes(time, job, stage);
            ++stage;
        });
    }

    void readFamilies(const Json& json, JobIndex job) {
        if (json.kind() != JsonTree::Kind::Array) {
            data_.setFamily(job, familyOf(json));
            return;
        }
        if (json.size() != std::ssize(data_.stages))
            json.refuse();
        StageIndex stage(-1);
        json.forEach([&](const Json& name) { data_.setFamily(job, ++stage, familyOf(name)); });
    }

    void readJob(const Json& json) {
        requireInVersionOne(json, version_, {"earliest", "due", "weight"});
        json.allowOnly({"id", "earliest", "due", "weight", "release", "times", "must", "frozen", "started_at",
                        "fixed_start", "notes", "family", "pending_from", "max_tardiness"});
        refuseInVersionOne(json, version_, {"family", "pending_from", "max_tardiness"});
        const JobIndex job(data_.jobs.size());
        data_.addJob(std::string(json["id"].string()),
                     {valueOf(json, "earliest").value_or(0),
                      json.find("due") ? json["due"].signedMillionths() : noDueDate,
                      valueOf(json, "weight").value_or(finestScale.factor()),
                      valueOf(json, "release").value_or(0)},
                     {});
        data_.steering.push_back({flagOf(json, "must"), flagOf(json, "frozen"), valueOf(json, "fixed_start"),
                                  valueOf(json, "started_at")});
        data_.steering.back().maxTardiness = valueOf(json, "max_tardiness");
        if (const std::optional<Json> pending = json.find("pending_from"))
            data_.steering.back().pendingFrom = StageIndex(pending->integer(0, std::ssize(data_.stages)));
        readTimes(json["times"], job);
        if (const std::optional<Json> family = json.find("family"))
            readFamilies(*family, job);
        if ((json.find("notes") ? json["notes"].size() : 0) != std::ssize(data_.notes))
            json.refuse("notes");
        auto column = data_.notes.begin();
        forEachIn(json, "notes", [&](const Json& note) { (column++)->values.emplace_back(note.string()); });
    }

    int version_;
    InstanceData data_;
    FamilyNumbers families_;
    /// By stage.
    std::vector<std::size_t> firstMachines_;
};

} // namespace

InstancePtr readInstance(const JsonTree::Value& scenario, int version) {
    return ScenarioData(version).read(scenario);
}

} // namespace jitflow::io
