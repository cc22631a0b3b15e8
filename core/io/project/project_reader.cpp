#include "core/io/project/instance_json.h"
#include "core/io/project/json_values.h"
#include "core/io/project/orders_json.h"
#include "core/io/project/project_file.h"
#include "core/io/text/encoding.h"
#include "core/model/decimal.h"

#include <algorithm>
#include <limits>
#include <unordered_map>
#include <utility>

namespace jitflow::io {
namespace {

constexpr std::int64_t mostScenarios = 10'000;

RunSettings readSettings(const Json& json) {
    json.allowOnly({"algorithm", "objective", "hold", "time_limit", "iterations", "threads", "seed", "then",
                    "overdue_first"});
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
    if (const std::optional<Json> then = json.find("then"))
        settings.options.then = keywordOf<SecondGoal>(*then);
    settings.options.overdueFirst = flagOf(json, "overdue_first");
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

Queues readQueues(const Json& json, const Instance& instance) {
    std::unordered_map<std::string_view, JobIndex> jobs;
    for (const JobIndex job : instance.jobs())
        jobs.emplace(instance.jobName(job), job);
    Queues queues(instance.machineCount());
    json.forEachMember([&](std::string_view name, const Json& queue) {
        const std::optional<MachineIndex> machine = instance.findMachine(name);
        if (!machine)
            queue.refuse();
        queue.forEach([&](const Json& job) {
            const auto found = jobs.find(job.string());
            if (found == jobs.end())
                job.refuse();
            queues[*machine].push_back(found->second);
        });
    });
    return queues;
}

Solution readSolution(const Json& json, const InstancePtr& instance) {
    json.allowOnly({"algorithm", "objective", "hold", "order", "penalty", "lower_bound", "accepted",
                    "seconds", "stopped", instance->isLine() ? "queues" : "order"});
    std::vector<std::string> names;
    json["order"].forEach([&](const Json& name) { names.emplace_back(name.string()); });
    Decisions decisions{sequenceFromNames(*instance, names),
                        json.find("queues") ? readQueues(json["queues"], *instance) : Queues()};
    Solution solution = evaluate(instance, std::move(decisions), keywordOf<HoldRule>(json["hold"]),
                                 keywordOf<Objective>(json["objective"]));
    solution.seconds = json["seconds"].real();
    // If the data was changed outside, what the solver claimed is of another plan.
    if (json["penalty"].number() !=
        formatDecimal(solution.schedule->penalty(), solution.schedule->penaltyScale()))
        return solution;
    solution.algorithm = json["algorithm"].string();

    if (const std::optional<Json> bound = json.find("lower_bound"); bound && !solution.expectedPenalty)
        solution.lowerBound = readBound(*bound, *solution.schedule);
    if (const std::optional<Json> accepted = json.find("accepted"))
        solution.acceptedCount = static_cast<int>(accepted->integer(0, instance->jobCount()));
    solution.stopped = flagOf(json, "stopped");
    return solution;
}

Scenario readScenario(const Json& json, int version) {
    json.allowOnly({"name", "settings", "dates", "frozen_until", version == 1 ? "machines" : "stages",
                    "note_columns", "jobs", "schedule", "overtaking", "spread", "max_tardiness",
                    "late_start_buffer", "product_column", "quantity_column", "routings", "now", "progress",
                    "history"});
    refuseInVersionOne(json, version,
                       {"overtaking", "spread", "max_tardiness", "late_start_buffer", "product_column",
                        "quantity_column", "routings", "now", "progress", "history"});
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
    json.allowOnly({"format", "version", "current", "scenarios", "source"});
    refuseInVersionOne(json, static_cast<int>(version), {"source"});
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
    if (const std::optional<Json> source = json.find("source"))
        project.source = readSource(*source);
    return project;
}

} // namespace jitflow::io
