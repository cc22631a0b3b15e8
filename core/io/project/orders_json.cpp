#include "core/io/project/orders_json.h"

#include "core/io/project/json_values.h"
#include "core/project/router.h"

#include <set>

namespace jitflow::io {
namespace {

constexpr std::array noteUses{std::pair("product_column", NoteColumn::Use::Product),
                              std::pair("quantity_column", NoteColumn::Use::Quantity)};
constexpr std::array sourcePaths{std::pair("orders", &OrderSource::orders),
                                 std::pair("routings", &OrderSource::routings),
                                 std::pair("progress", &OrderSource::progress)};

RoutingStep readStep(const Json& json, const InstanceData& data, const WorkCentres& centres) {
    json.allowOnly({"stage", "machine", "setup", "time", "pieces", "family"});
    RoutingStep step = centres(json["stage"].string());
    if (const std::optional<Json> machine = json.find("machine")) {
        step.machine = centres.machine(machine->string());
        if (!step.machine || data.machines[*step.machine].stage != step.stage)
            machine->refuse();
    }
    step.work = {valueOf(json, "setup").value_or(0), valueOf(json, "time").value_or(0),
                 valueOf(json, "pieces").value_or(finestScale.factor()),
                 std::string(json.find("family") ? json["family"].string() : "")};
    if (step.work.pieces == 0)
        json.refuse("pieces");
    return step;
}

void appendRoutingStep(std::string& text, const RoutingStep& step, const InstanceData& data) {
    JsonMembers json(text);
    json.string("stage", data.stages[step.stage].name);
    if (step.machine)
        json.string("machine", data.machines[*step.machine].name);
    json.decimal("setup", step.work.setup, finestScale);
    json.decimal("time", step.work.time, finestScale);
    json.decimal("pieces", step.work.pieces, finestScale);
    if (!step.work.family.empty())
        json.string("family", step.work.family);
    json.close();
}

} // namespace

void readRoutingMembers(const Json& scenario, InstanceData& data) {
    for (const auto& [name, use] : noteUses)
        if (const std::optional<Json> column = scenario.find(name))
            data.notes[column->integer(0, std::ssize(data.notes) - 1)].use = use;
    const WorkCentres centres(data);
    std::set<std::string_view> products;
    forEachIn(scenario, "routings", [&](const Json& json) {
        json.allowOnly({"product", "steps"});
        if (!products.insert(json["product"].string()).second)
            json.refuse("product");
        Routing& routing = data.routings.emplace_back(Routing{std::string(json["product"].string())});
        json["steps"].forEach(
            [&](const Json& step) { routing.steps.push_back(readStep(step, data, centres)); });
    });
}

void appendRoutings(std::string& text, JsonMembers& json, const InstanceData& data) {
    for (const auto& [name, use] : noteUses)
        if (const std::optional<int> column = data.noteColumn(use))
            json.decimal(name, column);
    if (data.routings.empty())
        return;
    json.array("routings", data.routings, [&](const Routing& routing) {
        JsonMembers members(text += "\n  ");
        members.string("product", routing.product);
        members.array("steps", routing.steps,
                      [&](const RoutingStep& step) { appendRoutingStep(text, step, data); });
        members.close();
    });
}

OrderSource readSource(const Json& json) {
    json.allowOnly({"orders", "routings", "progress", "answers", "columns", "used"});
    OrderSource source{.used = flagOf(json, "used")};
    for (const auto& [name, path] : sourcePaths)
        source.*path = json.find(name) ? json[name].string() : "";
    if (const std::optional<Json> answers = json.find("answers"))
        answers->forEachMember([&](std::string_view name, const Json& answer) {
            source.answers.emplace(name, answer.string());
        });
    forEachIn(json, "columns", [&](const Json& column) { source.columns.emplace_back(column.string()); });
    return source;
}

void appendSource(std::string& text, const OrderSource& source) {
    JsonMembers json(text);
    for (const auto& [name, path] : sourcePaths)
        if (!(source.*path).empty())
            json.string(name, source.*path);
    JsonMembers answers(json.key("answers"));
    for (const auto& [name, answer] : source.answers)
        answers.string(name, answer);
    answers.close();
    json.array("columns", source.columns, [&](const std::string& column) { appendJsonString(text, column); });
    json.boolean("used", source.used);
    json.close();
}

} // namespace jitflow::io
