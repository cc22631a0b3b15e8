#include "core/io/project/instance_json.h"
#include "core/io/project/orders_json.h"
#include "core/io/project/progress_json.h"
#include "core/io/project/project_file.h"
#include "core/io/text/json.h"
#include "core/io/text/output_file.h"
#include "core/io/values/dates.h"
#include "core/model/decimal.h"
#include "core/model/input_error.h"

#include <QIODevice>

namespace jitflow::io {
namespace {

void appendSettings(std::string& text, const RunSettings& settings) {
    JsonMembers json(text);
    json.string("algorithm", settings.algorithm);
    json.string("objective", keyword(settings.options.objective));
    json.string("hold", keyword(settings.options.hold));
    if (settings.options.timeLimit)
        json.real("time_limit", *settings.options.timeLimit);
    if (settings.options.iterations)
        json.decimal("iterations", settings.options.iterations);
    if (settings.options.threads)
        json.decimal("threads", settings.options.threads);
    if (settings.options.then)
        json.string("then", keyword(*settings.options.then));
    if (settings.options.overdueFirst)
        json.boolean("overdue_first", true);
    // As text, since JSON's numbers do not hold 64 bits.
    json.string("seed", std::to_string(settings.options.seed));
    json.close();
}

void appendSolution(std::string& text, const Solution& solution) {
    const Schedule& schedule = *solution.schedule;
    JsonMembers json(text);
    json.string("algorithm", solution.algorithm);
    json.string("objective", keyword(schedule.objective()));
    json.string("hold", keyword(schedule.hold()));
    json.decimal("penalty", schedule.penalty(), schedule.penaltyScale());
    if (solution.lowerBound)
        json.decimal("lower_bound", solution.lowerBound, schedule.penaltyScale());
    if (solution.acceptedCount)
        json.decimal("accepted", solution.acceptedCount);
    json.real("seconds", solution.seconds);
    if (solution.stopped)
        json.boolean("stopped", true);
    json.array("order", schedule.sequence(),
               [&](JobIndex job) { appendJsonString(text, schedule.instance().jobName(job)); });
    appendQueues(text, json, schedule);
    json.close();
}

/// An item a line, so that two versions of a project can be compared as text.
template <typename AppendItem>
void appendLines(TextSink& sink, JsonMembers& json, std::string_view name, int count,
                 const AppendItem& appendItem) {
    json.key(name) += '[';
    for (int index = 0; index < count; ++index) {
        sink.text() += index > 0 ? "," : "";
        sink.endLine();
        sink.text() += "  ";
        appendItem(index);
    }
    sink.text() += "\n]";
}

bool needsVersionTwo(const Scenario& scenario) {
    const SolveOptions& options = scenario.settings.options;
    return !fitsVersionOne(scenario.instance()) ||
           std::max(options.objective, scenario.schedule().objective()) > Objective::Count || options.then ||
           options.overdueFirst;
}

void appendScenario(TextSink& sink, const Scenario& scenario, int version) {
    const Instance& instance = scenario.instance();
    std::string& text = sink.text();
    JsonMembers json(text);
    json.string("name", scenario.name);
    appendSettings(json.key("settings"), scenario.settings);
    appendPlanRules(text, json, instance);
    if (version == 1)
        appendLines(sink, json, "machines", instance.machineCount(),
                    [&](int machine) { appendMachine(text, instance, MachineIndex(machine)); });
    else
        appendLines(sink, json, "stages", instance.stageCount(),
                    [&](int stage) { appendStage(text, instance, StageIndex(stage)); });
    appendLines(sink, json, "jobs", instance.jobCount(),
                [&](int job) { appendProjectJob(text, instance, JobIndex(job)); });
    appendRoutings(text, json, instance.data());
    appendProgress(text, json, instance);
    appendSolution(json.key("schedule"), scenario.solution);
    json.close();
}

} // namespace

void writeProject(const Project& project, QIODevice& device) {
    const int version = project.source.used || std::any_of(project.scenarios.begin(), project.scenarios.end(),
                                                           needsVersionTwo)
                            ? projectVersion
                            : 1;
    {
        TextSink sink(device);
        JsonMembers json(sink.text());
        json.string("format", projectFormat);
        json.decimal("version", version);
        json.string("current", project.scenario().name);
        if (version > 1 && project.source != OrderSource())
            appendSource(json.key("source"), project.source);
        appendLines(sink, json, "scenarios", static_cast<int>(project.scenarios.size()),
                    [&](int index) { appendScenario(sink, project.scenarios[index], version); });
        json.close();
        sink.endLine();
    }
    if (device.pos() > limits::fileBytes)
        throw InputError({.fault = Fault::FileTooLarge});
}

} // namespace jitflow::io
