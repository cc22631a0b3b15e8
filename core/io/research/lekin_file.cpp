#include "core/io/research/lekin_file.h"

#include "core/io/reading/raw_plan.h"
#include "core/io/reading/route_builder.h"
#include "core/io/research/text_lines.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace jitflow::io {
namespace {

std::string_view valueOfLine(const TextLines& lines) {
    const std::size_t colon = lines.line().find(':');
    return colon == std::string_view::npos ? std::string_view() : trimmed(lines.line().substr(colon + 1));
}

/// A workcentre, or one of its machines, which starts out with the workcentre's release and status.
struct Unit {
    std::string_view name;
    Time release = 0;
    std::string_view status = {};
};

struct Workcentre {
    Unit own;
    std::vector<Unit> machines = {};
    std::vector<ChangeoverRow> setups = {};
};

/// As in A;B;1 B;A;2.
void readSetups(const TextLines& lines, std::vector<ChangeoverRow>& rows, FamilyNumbers& families) {
    for (std::string_view rest = valueOfLine(lines); !rest.empty();) {
        const std::string_view word = takeWord(rest);
        const std::size_t first = word.find(';');
        const std::size_t second = word.rfind(';');
        if (first == 0 || second <= first + 1)
            lines.refuse(Fault::UnknownLine, word);
        if (const Time time = lines.amount(word.substr(second + 1)); time > 0)
            rows.push_back({families(word.substr(0, first)),
                            families(word.substr(first + 1, second - first - 1)), time});
    }
}

std::vector<Workcentre> readWorkcentres(std::string_view text, FamilyNumbers& families) {
    std::vector<Workcentre> centres;
    for (TextLines lines(text); !lines.atEnd(); lines.next()) {
        if (lines.startsWith("Workcenter:") || lines.startsWith("Workstation:")) {
            checkSize(1, std::ssize(centres) + 1);
            centres.push_back({{valueOfLine(lines)}});
        }
        if (centres.empty())
            continue;
        Workcentre& centre = centres.back();
        Unit& unit = centre.machines.empty() ? centre.own : centre.machines.back();
        if (lines.startsWith("Release:")) {
            unit.release = lines.amount(valueOfLine(lines));
        } else if (lines.startsWith("Status:")) {
            unit.status = valueOfLine(lines);
        } else if (lines.startsWith("Setup:")) {
            readSetups(lines, centre.setups, families);
        } else if (lines.startsWith("Machine:")) {
            checkSize(1, std::ssize(centre.machines) + 1);
            centre.machines.push_back({valueOfLine(lines), centre.own.release, centre.own.status});
        }
    }
    return centres;
}

/// A machine that is released later is stopped until then. A status matters only where there are setups.
void equipStage(InstanceData& data, StageIndex stage, const Workcentre& centre, FamilyNumbers& families) {
    std::vector<Machine> machines;
    for (const Unit& unit : centre.machines.empty() ? std::vector{centre.own} : centre.machines) {
        const std::string name(centre.machines.size() > 1 && !unit.name.empty() ? unit.name
                                                                                : centre.own.name);
        const auto taken = [&](const std::string& tried) {
            const auto has = [&](const Machine& other) {
                return other.name == tried && other.stage != stage;
            };
            return std::any_of(data.machines.begin(), data.machines.end(), has) ||
                   std::any_of(machines.begin(), machines.end(),
                               [&](const Machine& other) { return other.name == tried; });
        };
        machines.push_back(
            {.name = freeName(taken(name) ? data.stages[stage].name + " " + name : name, taken),
             .family = centre.setups.empty() ? noFamily : families(unit.status)});
        if (unit.release > 0)
            machines.back().calendar.stops = {{0, unit.release}};
    }
    replaceMachines(data, stage, std::move(machines));
    data.stages[stage].changeovers = centre.setups;
    data.stages[stage].changeoverNeedsJob = !centre.setups.empty();
}

void readLekinJobs(std::string_view text, RawPlan& plan, RouteBuilder& route, FamilyNumbers& families,
                   const ReadWatch& watch) {
    InstanceData& data = plan.data;
    std::int64_t operations = 0;
    for (TextLines lines(text); !lines.atEnd(); lines.next()) {
        watch.tick(lines.number(), 1 - shareOf(lines.bytesLeft(), text.size()));
        const std::string_view value = valueOfLine(lines);
        if (lines.startsWith("Shop:") || lines.startsWith("RGB:") || lines.startsWith("Comment:"))
            continue;
        if (lines.startsWith("Job:")) {
            checkSize(std::ssize(data.jobs) + 1, 1);
            data.addJob(value.empty() ? "J" + std::to_string(data.jobs.size() + 1) : std::string(value),
                        {.due = noDueDate, .weight = finestScale.factor()}, {});
        } else if (!data.jobs.empty() && lines.startsWith("Release:")) {
            data.jobs.back().release = lines.amount(value);
        } else if (!data.jobs.empty() && lines.startsWith("Due:")) {
            data.jobs.back().due = lines.amount(value);

        } else if (!data.jobs.empty() && lines.startsWith("Weight:")) {
            data.jobs.back().weight = lines.amount(value);
        } else if (const std::size_t first = value.find(';');
                   !data.jobs.empty() && lines.startsWith("Oper:") && first != std::string_view::npos) {
            if (++operations > limits::operations)
                lines.refuse(Fault::TooManyOperations, {});
            const std::size_t second = value.find(';', first + 1);
            route.add({.job = JobIndex(data.jobs.size() - 1),
                       .machine = route.machine(trimmed(value.substr(0, first))),
                       .length = lines.amount(trimmed(value.substr(first + 1, second - first - 1))),
                       .row = lines.number(),
                       .family = second == std::string_view::npos
                                     ? noFamily
                                     : families(trimmed(value.substr(second + 1)))});
        } else {
            lines.refuse(Fault::UnknownLine, lines.line());
        }
    }
}

} // namespace

bool isLekinJobFile(std::string_view text) {
    text = text.substr(0, bytesToRecognise);
    const TextLines lines(text);
    return (lines.startsWith("Shop:") || lines.startsWith("Job:")) &&
           text.find("Oper:") != std::string_view::npos;
}

bool isLekinMachineFile(std::string_view text) {
    text = text.substr(0, bytesToRecognise);
    const TextLines lines(text);
    return (lines.startsWith("Ordinary") || lines.startsWith("Flexible") || lines.startsWith("Single")) &&
           (text.find("Workcenter:") != std::string_view::npos ||
            text.find("Workstation:") != std::string_view::npos);
}

void readLekinFiles(std::string_view jobs, std::string_view machines, const ImportOptions& options,
                    LoadedInstance& found, const ReadWatch& watch) {
    RawPlan plan;
    InstanceData& data = plan.data;
    FamilyNumbers families(data);
    const std::vector<Workcentre> centres = readWorkcentres(machines, families);
    if (centres.empty())
        found.note({Notice::Kind::NoMachineFile});
    RouteBuilder route;
    readLekinJobs(jobs, plan, route, families, watch);
    route.finish(data, options.blanks, found);
    // LEKIN has no other way to say that there are no due dates.
    if (std::vector<Job>& all = plan.data.jobs;
        std::all_of(all.begin(), all.end(), [](const Job& job) { return job.due == 0 || !job.hasDueDate(); }))
        for (Job& job : all)
            job.due = noDueDate;
    for (const StageIndex stage : indices<StageIndex>(data.stages.size())) {
        const auto centre = std::find_if(centres.begin(), centres.end(), [&](const Workcentre& other) {
            return other.own.name == data.stages[stage].name;
        });
        if (centre != centres.end())
            equipStage(data, stage, *centre, families);
    }
    if (std::all_of(data.stages.begin(), data.stages.end(),
                    [](const Stage& stage) { return stage.changeovers.empty(); }))
        data.families.clear();
    if (TextLines(machines).startsWith("Flexible") && hasLineFeatures(data))
        data.overtaking = true;
    found.instance = completePlan(std::move(plan), options, found);
}

} // namespace jitflow::io
