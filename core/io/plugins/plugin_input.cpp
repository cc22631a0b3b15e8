#include "core/io/plugins/protocol.h"
#include "core/io/project/instance_json.h"
#include "core/io/project/progress_json.h"

namespace jitflow::io {

std::string pluginInput(const SolveRequest& request) {
    const Instance& instance = *request.instance;
    std::string text;
    JsonMembers json(text);
    json.string("objective", keyword(request.options.objective));
    json.string("hold", keyword(request.options.hold));
    json.real("time_limit", request.options.timeLimit.value_or(defaultTimeLimit));
    json.key("seed") += std::to_string(request.options.seed);
    json.boolean("trace", request.onStep != nullptr);
    json.boolean("overdue_first", !request.leading.empty());
    json.array("frozen", request.keptHead(),
               [&](JobIndex job) { appendJsonString(text, instance.jobName(job)); });
    appendPlanRules(text, json, instance);
    json.array("stages", instance.stages(), [&](StageIndex stage) { appendStage(text, instance, stage); });
    json.array("jobs", instance.jobs(), [&](JobIndex job) { appendProjectJob(text, instance, job); });
    appendProgress(text, json, instance);
    json.close();
    // Those in names are escaped, so these are only a project file's layout.
    std::erase(text, '\n');
    return text + '\n';
}

} // namespace jitflow::io
