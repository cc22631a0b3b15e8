#include "core/io/project/json_tree.h"
#include "core/io/project/project_file.h"
#include "core/io/text/encoding.h"
#include "core/io/values/dates.h"
#include "core/io/values/durations.h"
#include "core/model/decimal.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace jitflow::io {
namespace {

using Json = JsonTree::Value;

constexpr std::int64_t mostScenarios = 10'000;

template <typename Enum>
Enum keywordOf(const Json& value) {
    const std::optional<Enum> found = fromKeyword<Enum>(value.string());
    if (!found)
        value.refuse();
    return *found;
}

void forEachIn(const Json& object, std::string_view name, const std::function<void(const Json&)>& visit) {
    if (const std::optional<Json> list = object.find(name))
        list->forEach(visit);
}

bool flagOf(const Json& object, std::string_view name) {
    return object.find(name) && object[name].boolean();
}

std::optional<Time> valueOf(const Json& object, std::string_view name) {
    const std::optional<Json> value = object.find(name);
    return value ? std::optional(value->millionths()) : std::nullopt;
}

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

void readMachine(const Json& json, InstanceData& data) {
    json.allowOnly({"name", "shifts", "holidays", "stops"});
    data.addStage(std::string(json["name"].string()));
    Calendar& calendar = data.machines.back().calendar;
    forEachIn(json, "shifts", [&](const Json& shift) { calendar.shifts.push_back(readShift(shift)); });
    forEachIn(json, "holidays", [&](const Json& day) {
        calendar.holidays.push_back(splitMoment(minutesSince1970(day) * momentsPerMinute).first);
    });
    forEachIn(json, "stops", [&](const Json& stop) {
        stop.allowOnly({"from", "until"});
        calendar.stops.push_back({stop["from"].millionths(), stop["until"].millionths()});
    });
}

void readStage(const Json& json, InstanceData& data) {
    json.allowOnly({"name", "machines"});
    if (json["machines"].size() > 1)
        throw InputError({.fault = Fault::ParallelMachines, .value = std::string(json["name"].string())});
    if (json["machines"].size() == 0)
        json.refuse("machines");
    json["machines"].forEach([&](const Json& machine) { readMachine(machine, data); });
    data.stages.back().name = json["name"].string();
}

/// Version 2 may leave out what version 1 always has, so that other programs can write it.
void requireInVersionOne(const Json& json, int version, std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names)
        if (version == 1 && !json.find(name))
            json.refuse(name);
}

void readJob(const Json& json, int version, InstanceData& data) {
    requireInVersionOne(json, version, {"earliest", "due", "weight"});
    json.allowOnly({"id", "earliest", "due", "weight", "release", "times", "must", "frozen", "started_at",
                    "fixed_start", "notes"});
    data.addJob(
        std::string(json["id"].string()),
        {valueOf(json, "earliest").value_or(0), json.find("due") ? json["due"].signedMillionths() : noDueDate,
         valueOf(json, "weight").value_or(finestScale.factor()), valueOf(json, "release").value_or(0)},
        {});
    data.steering.push_back({flagOf(json, "must"), flagOf(json, "frozen"), valueOf(json, "fixed_start"),
                             valueOf(json, "started_at")});
    if (json["times"].size() != std::ssize(data.stages))
        json["times"].refuse();
    json["times"].forEach([&](const Json& time) { data.times.push_back(time.millionths()); });
    if ((json.find("notes") ? json["notes"].size() : 0) != std::ssize(data.notes))
        json.refuse("notes");
    auto column = data.notes.begin();
    forEachIn(json, "notes", [&](const Json& note) { (column++)->values.emplace_back(note.string()); });
}

InstancePtr readInstance(const Json& json, int version) {
    const Json route = json[version == 1 ? "machines" : "stages"];
    checkSize(json["jobs"].size(), route.size());
    InstanceData data;
    data.timeScale = data.weightScale = finestScale;
    if (const std::optional<Json> dates = json.find("dates")) {
        dates->allowOnly({"start", "unit"});
        data.dating = {minutesSince1970((*dates)["start"]), keywordOf<TimeUnit>((*dates)["unit"])};
    }
    data.frozenUntil = valueOf(json, "frozen_until").value_or(0);
    route.forEach([&](const Json& item) { (version == 1 ? readMachine : readStage)(item, data); });
    forEachIn(json, "note_columns",
              [&](const Json& header) { data.notes.push_back({std::string(header.string())}); });
    json["jobs"].forEach([&](const Json& job) { readJob(job, version, data); });
    return makeInstance(std::move(data));
}

RunSettings readSettings(const Json& json) {
    json.allowOnly({"algorithm", "objective", "hold", "time_limit", "iterations", "threads", "seed"});
    RunSettings settings{std::string(json["algorithm"].string()),
                         {keywordOf<Objective>(json["objective"]), keywordOf<HoldRule>(json["hold"])}};
    if (settings.options.hold == HoldRule::None)
        json.refuse("hold");
    if (const std::optional<Json> seconds = json.find("time_limit"))
        settings.options.timeLimit = seconds->real();
    if (const std::optional<Json> iterations = json.find("iterations"))
        settings.options.iterations = iterations->integer(0, std::numeric_limits<std::int64_t>::max());
    if (const std::optional<Json> threads = json.find("threads"))
        settings.options.threads = static_cast<int>(threads->integer(1, 1024));
    bool valid = false;
    settings.options.seed = QByteArray::fromStdString(std::string(json["seed"].string())).toULongLong(&valid);
    if (!valid)
        json.refuse("seed");
    return settings;
}

/// Written without its point, since a sum of weights may pass the limit of a single value.
Weight readBound(const Json& json, const Schedule& schedule) {
    const QList<QByteArray> parts = QByteArray::fromStdString(std::string(json.number())).split('.');
    const int decimals = schedule.penaltyScale().decimals;
    bool valid = false;
    const qlonglong bound = (parts[0] + parts.value(1).leftJustified(decimals, '0')).toLongLong(&valid);
    if (!valid || parts.value(1).size() > decimals || bound < 0 || bound > schedule.penalty())
        json.refuse();
    return bound;
}

Solution readSolution(const Json& json, const InstancePtr& instance) {
    json.allowOnly({"algorithm", "objective", "hold", "order", "penalty", "lower_bound", "accepted",
                    "seconds", "stopped"});
    std::vector<std::string> names;
    json["order"].forEach([&](const Json& name) { names.emplace_back(name.string()); });
    Solution solution = evaluate(instance, sequenceFromNames(*instance, names),
                                 keywordOf<HoldRule>(json["hold"]), keywordOf<Objective>(json["objective"]));
    solution.seconds = json["seconds"].real();
    // If the data was changed outside, what the solver claimed is of another plan.
    if (json["penalty"].number() !=
        formatDecimal(solution.schedule->penalty(), solution.schedule->penaltyScale()))
        return solution;
    solution.algorithm = json["algorithm"].string();

    if (const std::optional<Json> bound = json.find("lower_bound"))
        solution.lowerBound = readBound(*bound, *solution.schedule);
    if (const std::optional<Json> accepted = json.find("accepted"))
        solution.acceptedCount = static_cast<int>(accepted->integer(0, instance->jobCount()));
    solution.stopped = flagOf(json, "stopped");
    return solution;
}

Scenario readScenario(const Json& json, int version) {
    json.allowOnly({"name", "settings", "dates", "frozen_until", version == 1 ? "machines" : "stages",
                    "note_columns", "jobs", "schedule"});
    requireInVersionOne(json, version, {"settings", "schedule"});
    try {
        const std::string name(json["name"].string());
        const RunSettings settings = json.find("settings") ? readSettings(json["settings"]) : RunSettings();
        const InstancePtr instance = readInstance(json, version);
        return json.find("schedule") ? Scenario{name, settings, readSolution(json["schedule"], instance)}
                                     : projectOf(instance, name, settings).scenario();
    } catch (InputError& error) {
        if (error.problem.fault != Fault::BadSetting) {
            const std::optional<std::int64_t> job = std::exchange(error.problem.row, std::nullopt);
            error.problem.header = json.path() + (job ? ".jobs[" + std::to_string(*job - 1) + "]" : "");
        }
        throw;
    }
}

} // namespace

Project readProject(const QByteArray& bytes, const std::stop_token& stop) {
    const QByteArray text = decodeText(bytes);
    const JsonTree tree(viewOf(text), stop);
    const Json json = tree.root();
    if (!json.find("format") || json["format"].string() != projectFormat)
        throw InputError({.fault = Fault::NotAProject});
    const std::int64_t version = json["version"].integer(1, std::numeric_limits<std::int64_t>::max());
    if (version > projectVersion)
        throw InputError({.fault = Fault::NewerVersion, .value = std::to_string(version)});
    json.allowOnly({"format", "version", "current", "scenarios"});
    requireInVersionOne(json, static_cast<int>(version), {"current"});
    if (json["scenarios"].size() > mostScenarios || json["scenarios"].size() == 0)
        json.refuse("scenarios");
    Project project;
    json["scenarios"].forEach([&](const Json& scenario) {
        if (project.find(scenario["name"].string()))
            scenario.refuse("name");
        project.scenarios.push_back(readScenario(scenario, static_cast<int>(version)));
    });
    const std::optional<int> current = json.find("current") ? project.find(json["current"].string()) : 0;
    if (!current)
        json.refuse("current");
    project.current = *current;
    return project;
}

} // namespace jitflow::io
