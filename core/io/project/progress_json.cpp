#include "core/io/project/progress_json.h"

#include "core/io/project/json_values.h"
#include "core/project/router.h"

namespace jitflow::io {
namespace {

Delivery readDelivery(const Json& json) {
    json.allowOnly({"id", "due", "finish", "work"});
    Delivery delivery{std::string(json["id"].string()),
                      json.find("due") ? std::optional(json["due"].signedMillionths()) : std::nullopt,
                      json["finish"].signedMillionths()};
    forEachIn(json, "work", [&](const Json& work) {
        work.allowOnly({"machine", "start", "end"});
        delivery.work.push_back({std::string(work["machine"].string()),
                                 {work["start"].signedMillionths(), work["end"].signedMillionths()}});
    });
    return delivery;
}

void appendDelivery(std::string& text, const Delivery& delivery, Scale scale) {
    JsonMembers json(text += "\n  ");
    json.string("id", delivery.name);
    json.decimal("due", delivery.due, scale);
    json.decimal("finish", delivery.finish, scale);
    json.array("work", delivery.work, [&](const Delivery::Work& work) {
        JsonMembers members(text);
        members.string("machine", work.machine);
        members.decimal("start", work.period.from, scale);
        members.decimal("end", work.period.until, scale);
        members.close();
    });
    json.close();
}

void appendRecord(std::string& text, const Record& record, const Instance& instance) {
    JsonMembers json(text += "\n  ");
    json.string("job", instance.jobName(record.job));
    json.string("machine", instance.machine(record.machine).name);
    json.string("state", keyword(record.state));
    json.decimal("start", record.start, instance.timeScale());
    if (record.state == Record::State::Finished)
        json.decimal("end", record.end, instance.timeScale());
    if (record.remaining)
        json.decimal("remaining", record.remaining, instance.timeScale());
    json.close();
}

} // namespace

void readProgressMembers(const Json& scenario, InstanceData& data) {
    data.now = valueOf(scenario, "now").value_or(0);
    forEachIn(scenario, "history",
              [&](const Json& delivery) { data.history.push_back(readDelivery(delivery)); });
    if (!scenario.find("progress"))
        return;
    std::unordered_map<std::string_view, JobIndex> jobs;
    for (const JobIndex job : indices<JobIndex>(data.jobs.size()))
        jobs.emplace(data.jobNames[job], job);
    const WorkCentres centres(data);
    scenario["progress"].forEach([&](const Json& json) {
        json.allowOnly({"job", "machine", "state", "start", "end", "remaining"});
        const auto job = jobs.find(json["job"].string());
        const std::optional<MachineIndex> machine = centres.machine(json["machine"].string());
        if (job == jobs.end() || !machine)
            json.refuse(machine ? "job" : "machine");
        const auto state = keywordOf<Record::State>(json["state"]);
        data.progress.push_back({job->second, *machine, state, json["start"].signedMillionths(),
                                 state == Record::State::Finished ? json["end"].signedMillionths() : 0,
                                 valueOf(json, "remaining")});
    });
}

void appendProgress(std::string& text, JsonMembers& json, const Instance& instance) {
    const InstanceData& data = instance.data();
    if (data.now > 0)
        json.decimal("now", data.now, data.timeScale);
    if (!data.progress.empty())
        json.array("progress", data.progress,
                   [&](const Record& record) { appendRecord(text, record, instance); });
    if (!data.history.empty())
        json.array("history", data.history,
                   [&](const Delivery& delivery) { appendDelivery(text, delivery, data.timeScale); });
}

} // namespace jitflow::io
