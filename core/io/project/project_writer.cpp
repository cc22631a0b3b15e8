#include "core/io/project/project_file.h"
#include "core/io/text/json.h"
#include "core/io/text/output_file.h"
#include "core/io/values/dates.h"
#include "core/io/wording/values.h"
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
    // As text, since JSON's numbers do not hold 64 bits.
    json.string("seed", std::to_string(settings.options.seed));
    json.close();
}

void appendShift(std::string& text, const Shift& shift) {
    std::vector<std::string_view> days;
    for (std::size_t day = 0; day < shift.days.size(); ++day)
        if (shift.days[day])
            days.push_back(weekdayKeywords[day]);
    JsonMembers json(text);
    json.array("days", days, [&](std::string_view day) { appendJsonString(text, day); });
    json.string("from", clockText(shift.from).toStdString());
    json.string("until", clockText(shift.until).toStdString());
    json.close();
}

void appendMachine(std::string& text, const Instance& instance, MachineIndex machine) {
    const Calendar& calendar = instance.machine(machine).calendar;
    JsonMembers json(text);
    const auto list = [&](std::string_view name, const auto& items, const auto& append) {
        if (!items.empty())
            json.array(name, items, append);
    };
    json.string("name", instance.machine(machine).name);
    list("shifts", calendar.shifts, [&](const Shift& shift) { appendShift(text, shift); });
    list("holidays", calendar.holidays, [&](std::int64_t day) {
        appendJsonString(text, dateOfDay(day).toString(Qt::ISODate).toStdString());
    });
    list("stops", calendar.stops, [&](const Period& stop) {
        JsonMembers period(text);
        period.decimal("from", stop.from, instance.timeScale());
        period.decimal("until", stop.until, instance.timeScale());
        period.close();
    });
    json.close();
}

void appendStage(std::string& text, const Instance& instance, StageIndex stage) {

    JsonMembers json(text);
    json.string("name", instance.stage(stage).name);
    json.array("machines", instance.machinesAt(stage),
               [&](MachineIndex machine) { appendMachine(text, instance, machine); });
    json.close();
}

void appendProjectJob(std::string& text, const Instance& instance, JobIndex index) {
    const Job& job = instance.job(index);
    const Steering steering = instance.steering(index);
    const Scale scale = instance.timeScale();
    JsonMembers json(text);
    json.string("id", instance.jobName(index));
    json.decimal("earliest", job.earliest, scale);
    if (job.hasDueDate())
        json.decimal("due", job.due, scale);
    json.decimal("weight", job.weight, instance.weightScale());
    if (job.release > 0)
        json.decimal("release", job.release, scale);
    json.array("times", instance.stages(),
               [&](StageIndex stage) { appendDecimal(text, instance.times(index)[stage], scale); });
    if (steering.must)
        json.boolean("must", true);
    if (steering.frozen)
        json.boolean("frozen", true);
    if (steering.fixedStart)
        json.decimal("fixed_start", steering.fixedStart, scale);
    if (steering.startedAt)
        json.decimal("started_at", steering.startedAt, scale);
    if (const std::vector<NoteColumn>& notes = instance.data().notes; !notes.empty())
        json.array("notes", notes,
                   [&](const NoteColumn& column) { appendJsonString(text, column.values[index]); });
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

bool fitsVersionOne(const Scenario& scenario) {
    const std::vector<Job>& jobs = scenario.instance().data().jobs;
    return std::all_of(jobs.begin(), jobs.end(),
                       [](const Job& job) { return job.hasDueDate() && !job.overdue(); });
}

void appendScenario(TextSink& sink, const Scenario& scenario, int version) {
    const Instance& instance = scenario.instance();
    std::string& text = sink.text();
    JsonMembers json(text);
    json.string("name", scenario.name);
    appendSettings(json.key("settings"), scenario.settings);
    if (instance.dating()) {
        JsonMembers dates(json.key("dates"));
        dates.string("start", isoMoment(instance.dating()->start * momentsPerMinute, 'T'));
        dates.string("unit", keyword(instance.dating()->unit));
        dates.close();
    }
    if (instance.data().frozenUntil > 0)
        json.decimal("frozen_until", instance.data().frozenUntil, instance.timeScale());
    if (const std::vector<NoteColumn>& notes = instance.data().notes; !notes.empty())
        json.array("note_columns", notes,
                   [&](const NoteColumn& column) { appendJsonString(text, column.header); });
    if (version == 1)
        appendLines(sink, json, "machines", instance.machineCount(),
                    [&](int machine) { appendMachine(text, instance, MachineIndex(machine)); });
    else
        appendLines(sink, json, "stages", instance.stageCount(),
                    [&](int stage) { appendStage(text, instance, StageIndex(stage)); });
    appendLines(sink, json, "jobs", instance.jobCount(),
                [&](int job) { appendProjectJob(text, instance, JobIndex(job)); });
    appendSolution(json.key("schedule"), scenario.solution);
    json.close();
}

} // namespace

void writeProject(const Project& project, QIODevice& device) {
    const int version =
        std::all_of(project.scenarios.begin(), project.scenarios.end(), fitsVersionOne) ? 1 : projectVersion;
    {
        TextSink sink(device);
        JsonMembers json(sink.text());
        json.string("format", projectFormat);
        json.decimal("version", version);
        json.string("current", project.scenario().name);
        appendLines(sink, json, "scenarios", static_cast<int>(project.scenarios.size()),
                    [&](int index) { appendScenario(sink, project.scenarios[index], version); });
        json.close();
        sink.endLine();
    }
    if (device.pos() > limits::fileBytes)
        throw InputError({.fault = Fault::FileTooLarge});
}

} // namespace jitflow::io
