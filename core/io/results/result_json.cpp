#include "core/io/project/instance_json.h"
#include "core/io/project/progress_json.h"
#include "core/io/results/json_dates.h"
#include "core/io/results/result_writers.h"
#include "core/io/text/json.h"
#include "core/io/text/output_file.h"
#include "core/model/decimal.h"
#include "core/timing/flow.h"

namespace jitflow::io {
namespace {

void appendMeasures(std::string& text, const Schedule& schedule) {
    const Measures& measures = schedule.measures();
    const Scale scale = schedule.instance().timeScale();
    JsonMembers json(text);
    json.decimal("on_time", measures.onTime);
    json.decimal("early", measures.early);
    json.decimal("tardy", measures.tardy);
    json.decimal("makespan", schedule.makespan(), scale);
    json.real("total_tardiness", measures.totalTardiness);
    json.real("weighted_tardiness", measures.weightedTardiness);
    json.decimal("max_tardiness", measures.maxTardiness, scale);
    json.decimal("min_slack", measures.minSlack, scale);
    json.real("mean_slack", measures.meanSlack);
    const Flow flow = flowOf(schedule);
    json.real("mean_waiting", flow.meanWaiting);
    json.real("work_in_progress", flow.workInProgress);
    json.array("utilisation", schedule.instance().machines(),
               [&](MachineIndex machine) { text += formatReal(schedule.utilisation(machine)); });
    json.close();
}

void appendJobDates(std::string& text, const Schedule& schedule, JobIndex index) {
    const Instance& instance = schedule.instance();
    JsonMembers json(text);
    json.string("earliest", jsonDate(instance, instance.job(index).earliest));
    if (instance.job(index).hasDueDate())
        json.string("due", jsonDate(instance, instance.job(index).due));
    else
        json.key("due") += "null";
    json.array("start", instance.stages(), [&](StageIndex stage) {
        appendJsonString(text, jsonDate(instance, schedule.start(index, stage)));
    });
    json.array("end", instance.stages(), [&](StageIndex stage) {
        appendJsonString(text, jsonDate(instance, schedule.end(index, stage)));
    });
    if (instance.isLine())
        json.string("finish", jsonDate(instance, schedule.finish(index)));
    json.close();
}

void appendLineDetails(std::string& text, JsonMembers& json, const Schedule& schedule, JobIndex index) {
    const Instance& instance = schedule.instance();
    json.decimal("finish", schedule.finish(index), instance.timeScale());
    json.array("machine", instance.stages(), [&](StageIndex stage) {
        if (instance.skips(index, stage))
            text += "null";
        else
            appendJsonString(text, instance.machine(schedule.machineOf(index, stage)).name);
    });
    json.array("changeover", instance.stages(), [&](StageIndex stage) {
        appendDecimal(text, schedule.changeover(index, stage), instance.timeScale());
    });
}

void appendJob(std::string& text, const Solution& solution, JobIndex index) {
    const Schedule& schedule = *solution.schedule;
    const Instance& instance = schedule.instance();
    const Job& job = instance.job(index);
    const Scale scale = instance.timeScale();
    JsonMembers json(text);
    json.string("id", instance.jobName(index));
    json.decimal("earliest", job.earliest, scale);
    json.decimal("due", job.hasDueDate() ? std::optional(job.due) : std::nullopt, scale);
    json.decimal("weight", job.weight, instance.weightScale());
    if (instance.hasReleaseTimes())
        json.decimal("release", job.release, scale);
    json.string("status", keyword(schedule.status(index)));
    if (solution.acceptedCount)
        json.boolean("rejected", solution.rejected(index));
    json.array("start", instance.stages(),
               [&](StageIndex stage) { appendDecimal(text, schedule.start(index, stage), scale); });
    json.array("end", instance.stages(),
               [&](StageIndex stage) { appendDecimal(text, schedule.end(index, stage), scale); });
    if (instance.isLine())
        appendLineDetails(text, json, schedule, index);
    appendSteering(json, instance.steering(index), scale);
    if (instance.dating())
        appendJobDates(json.key("dates"), schedule, index);
    if (!instance.data().notes.empty()) {
        JsonMembers notes(json.key("notes"));
        for (const NoteColumn& column : instance.data().notes)
            notes.string(column.header, column.values[index]);
        notes.close();
    }
    json.close();
}

} // namespace

void writeResultJson(const Solution& solution, QIODevice& device) {
    const Schedule& schedule = *solution.schedule;
    TextSink sink(device);
    std::string& text = sink.text();
    JsonMembers json(text);
    json.string("format", "jitflow-result");
    json.decimal("version", 1);
    json.string("algorithm", solution.algorithm);
    json.string("objective", keyword(schedule.objective()));
    json.string("hold", keyword(schedule.hold()));
    if (solution.expectedPenalty)
        json.real("penalty", *solution.expectedPenalty);
    json.decimal(solution.expectedPenalty ? "planned_penalty" : "penalty", schedule.penalty(),
                 schedule.penaltyScale());
    if (solution.acceptedCount)
        json.decimal("rejected_weight", solution.rejectedWeight(),
                     schedule.instance().costScale(schedule.objective()));
    json.decimal("lower_bound", solution.lowerBound, schedule.penaltyScale());
    json.string("status", solution.provenOptimal() ? "optimal" : "feasible");
    json.real("seconds", solution.seconds);
    if (solution.then != SecondGoal::None)
        json.string("then", keyword(solution.then));
    if (solution.moved)
        json.array("moved", *solution.moved,
                   [&](JobIndex job) { appendJsonString(text, schedule.instance().jobName(job)); });
    appendGoals(json, schedule.instance());
    appendDating(json, schedule.instance());
    appendMeasures(json.key("measures"), schedule);
    json.array("machines", schedule.instance().data().stages,
               [&](const Stage& stage) { appendJsonString(text, stage.name); });

    if (schedule.instance().isLine())
        json.boolean("overtaking", schedule.instance().overtaking());
    appendQueues(text, json, schedule);
    appendProgress(text, json, schedule.instance());

    json.key("jobs") += '[';
    const char* separator = "";
    for (const JobIndex index : schedule.byFirstStart()) {
        text += std::exchange(separator, ",");
        sink.endLine();
        appendJob(text += "  ", solution, index);
    }
    text += "\n]";
    json.close();
    sink.endLine();
}

} // namespace jitflow::io
