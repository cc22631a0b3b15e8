#include "core/project/project.h"

namespace jitflow {

bool Scenario::timesVary() const {
    const InstanceData& data = instance().data();
    const bool asked = data.dating || data.spread || settings.options.then == SecondGoal::Robust ||
                       settings.options.objective == Objective::Expected;
    for (const StageIndex stage : instance().stages())
        if ((asked || data.stages[stage].spread) && instance().spread(stage) > 0)
            return true;
    return false;
}

std::optional<int> Project::find(std::string_view name) const {
    for (int index = 0; index < std::ssize(scenarios); ++index)
        if (scenarios[index].name == name)
            return index;
    return std::nullopt;
}

void Project::add(Scenario scenario) {
    scenario.name = freeName(scenario.name, [&](const std::string& name) { return find(name).has_value(); });
    scenarios.push_back(std::move(scenario));
}

Project projectOf(const InstancePtr& instance, std::string name, const RunSettings& settings) {
    return {{{std::move(name), settings,
              evaluate(instance, inputSequence(*instance), settings.options.hold, settings.options.objective),
              true}}};
}

Project projectOf(const std::vector<Solution>& solutions) {
    Project project;
    for (const Solution& solution : solutions) {
        const RunSettings settings{solution.algorithm,
                                   {solution.schedule->objective(), solution.schedule->hold()}};
        project.add({solution.algorithm, settings, solution});
    }
    return project;
}

std::string freeName(const std::string& name, const std::function<bool(const std::string&)>& taken) {
    std::string candidate = name;
    for (int number = 2; taken(candidate); ++number)
        candidate = name + " " + std::to_string(number);
    return candidate;
}

} // namespace jitflow
