#include "core/io/project/instance_json.h"
#include "core/io/project/project_file.h"
#include "core/io/text/json.h"
#include "core/io/values/dates.h"
#include "core/io/wording/values.h"
#include "core/model/decimal.h"

#include <algorithm>

namespace jitflow::io {
namespace {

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

void appendStageTime(std::string& text, const Instance& instance, JobIndex job, StageIndex stage) {
    const Time time = instance.data().time(job, stage);
    if (time >= 0) {
        appendDecimal(text, time, instance.timeScale());
    } else if (time == skipped) {
        text += "null";
    } else {
        JsonMembers json(text);
        for (const MachineIndex machine : instance.machinesAt(stage))
            if (const Time own = instance.data().machineTime(job, machine); own != noTime)
                json.decimal(instance.machine(machine).name, own, instance.timeScale());
        json.close();
    }
}

void appendFamilies(std::string& text, JsonMembers& json, const Instance& instance, JobIndex job) {
    const InstanceData& data = instance.data();
    const auto append = [&](StageIndex stage) {
        if (data.family(job, stage) == noFamily)
            text += "null";
        else
            appendJsonString(text, data.familyName(data.family(job, stage)));
    };
    if (data.families.empty())
        return;
    if (!data.hasOneFamily(job))
        json.array("family", instance.stages(), append);
    else if (const Family family = data.family(job, StageIndex(0)); family != noFamily)
        json.string("family", data.familyName(family));
}

} // namespace

void appendMachine(std::string& text, const Instance& instance, MachineIndex machine) {
    const Machine& own = instance.machine(machine);
    JsonMembers json(text);
    const auto list = [&](std::string_view name, const auto& items, const auto& append) {
        if (!items.empty())
            json.array(name, items, append);
    };
    const auto appendPeriod = [&](const Period& period) {
        JsonMembers ends(text);
        ends.decimal("from", period.from, instance.timeScale());
        ends.decimal("until", period.until, instance.timeScale());
        ends.close();
    };
    json.string("name", own.name);
    if (own.speed != plainSpeed)
        json.decimal("speed", own.speed, finestScale);
    if (own.family != noFamily)
        json.string("family", instance.data().familyName(own.family));
    list("shifts", own.calendar.shifts, [&](const Shift& shift) { appendShift(text, shift); });
    list("holidays", own.calendar.holidays, [&](std::int64_t day) {
        appendJsonString(text, dateOfDay(day).toString(Qt::ISODate).toStdString());
    });
    if (own.calendar.holidaysTakeShifts)
        json.boolean("holidays_take_shifts", true);
    list("stops", own.calendar.stops, appendPeriod);
    list("overtime", own.calendar.overtime, appendPeriod);
    json.close();
}

void appendStage(std::string& text, const Instance& instance, StageIndex stage) {
    const Stage& own = instance.stage(stage);
    JsonMembers json(text);
    json.string("name", own.name);
    json.array("machines", instance.machinesAt(stage),
               [&](MachineIndex machine) { appendMachine(text, instance, machine); });
    if (!own.changeovers.empty())
        json.array("changeovers", own.changeovers, [&](const ChangeoverRow& row) {
            JsonMembers cells(text);
            cells.string("from", instance.data().familyName(row.from));
            cells.string("to", instance.data().familyName(row.to));
            cells.decimal("time", row.time, instance.timeScale());
            cells.close();
        });
    if (own.changeoverNeedsJob)
        json.boolean("changeover_needs_job", true);
    if (own.wait > 0)
        json.decimal("wait", own.wait, instance.timeScale());
    if (own.breaks != Breaks::Pause)
        json.string("breaks", keyword(own.breaks));
    if (own.spread)
        json.decimal("spread", own.spread, finestScale);
    json.close();
}

void appendSteering(JsonMembers& json, const Steering& steering, Scale scale) {
    if (steering.must)
        json.boolean("must", true);
    if (steering.frozen)
        json.boolean("frozen", true);
    if (steering.fixedStart)
        json.decimal("fixed_start", steering.fixedStart, scale);
    if (steering.maxTardiness)
        json.decimal("max_tardiness", steering.maxTardiness, scale);
}

void appendGoals(JsonMembers& json, const Instance& instance) {
    const InstanceData& data = instance.data();
    if (data.spread)
        json.decimal("spread", data.spread, finestScale);
    if (data.maxTardiness)
        json.decimal("max_tardiness", data.maxTardiness, data.timeScale);
    if (data.lateStartBuffer)
        json.decimal("late_start_buffer", data.lateStartBuffer, data.timeScale);
}

void appendPlanRules(std::string& text, JsonMembers& json, const Instance& instance) {
    if (instance.dating()) {
        JsonMembers dates(json.key("dates"));
        dates.string("start", isoMoment(instance.dating()->start * momentsPerMinute, 'T'));
        dates.string("unit", keyword(instance.dating()->unit));
        dates.close();
    }
    if (instance.data().overtaking)
        json.boolean("overtaking", instance.overtaking());
    if (instance.data().frozenUntil > 0)
        json.decimal("frozen_until", instance.data().frozenUntil, instance.timeScale());
    appendGoals(json, instance);
    if (const std::vector<NoteColumn>& notes = instance.data().notes; !notes.empty())
        json.array("note_columns", notes,
                   [&](const NoteColumn& column) { appendJsonString(text, column.header); });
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
    appendFamilies(text, json, instance, index);
    json.array("times", instance.stages(),
               [&](StageIndex stage) { appendStageTime(text, instance, index, stage); });
    appendSteering(json, steering, scale);
    if (steering.startedAt)
        json.decimal("started_at", steering.startedAt, scale);
    if (steering.pendingFrom && instance.isLine())
        json.decimal("pending_from", int{*steering.pendingFrom});
    if (const std::vector<NoteColumn>& notes = instance.data().notes; !notes.empty())
        json.array("notes", notes,
                   [&](const NoteColumn& column) { appendJsonString(text, column.values[index]); });
    json.close();
}

void appendQueues(std::string& text, JsonMembers& json, const Timetable& timetable) {
    const Instance& instance = timetable.instance();
    if (!instance.isLine())
        return;
    JsonMembers queues(json.key("queues"));
    for (const MachineIndex machine : instance.machines())
        queues.array(instance.machine(machine).name, timetable.queue(machine),
                     [&](JobIndex job) { appendJsonString(text, instance.jobName(job)); });
    queues.close();
}

bool fitsVersionOne(const Instance& instance) {
    const InstanceData& data = instance.data();
    const auto isPlain = [&](const Machine& machine) {
        const Stage& stage = data.stages[machine.stage];
        return stage == Stage{machine.name} && machine.calendar.overtime.empty() &&
               !machine.calendar.holidaysTakeShifts;
    };
    return !instance.isLine() && data.familyNames.empty() && !data.spread && !data.lateStartBuffer &&
           !instance.hasCaps() && data.now == 0 && data.history.empty() && data.routings.empty() &&
           !data.noteColumn(NoteColumn::Use::Product) && !data.noteColumn(NoteColumn::Use::Quantity) &&
           std::all_of(data.machines.begin(), data.machines.end(), isPlain) &&
           std::all_of(data.jobs.begin(), data.jobs.end(),
                       [](const Job& job) { return job.hasDueDate() && !job.overdue(); });
}

} // namespace jitflow::io
