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

struct Workcentre {
    std::string_view name;
    /// Its machine's own release, which follows its own in the file, takes its place.
    Time release = 0;
    int machines = 0;
};

bool hasSetupTime(std::string_view setups) {
    for (std::size_t at = setups.find(';'); at != std::string_view::npos; at = setups.find(';', at + 1)) {
        std::string_view rest = trimmed(setups.substr(at + 1, 40));
        if (parseDecimal(takeWord(rest)).millionths > 0)
            return true;
    }
    return false;
}

std::vector<Workcentre> readWorkcentres(std::string_view text, LoadedInstance& found) {
    std::vector<Workcentre> centres;
    for (TextLines lines(text); !lines.atEnd(); lines.next()) {
        if (lines.startsWith("Workcenter:") || lines.startsWith("Workstation:")) {
            checkSize(1, std::ssize(centres) + 1);
            centres.push_back({valueOfLine(lines)});
        } else if (centres.empty()) {
            continue;
        } else if (lines.startsWith("Release:")) {
            centres.back().release = lines.amount(valueOfLine(lines));
        } else if (lines.startsWith("Setup:") && hasSetupTime(valueOfLine(lines))) {
            found.note({Notice::Kind::SetupTimes, std::string(centres.back().name)});
        } else if (lines.startsWith("Machine:") && ++centres.back().machines > 1) {
            throw InputError({.fault = Fault::ParallelMachines, .value = std::string(centres.back().name)});
        }
    }
    return centres;
}

void readLekinJobs(std::string_view text, RawPlan& plan, RouteBuilder& route, const ReadWatch& watch) {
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
            const std::string_view time = value.substr(first + 1, value.find(';', first + 1) - first - 1);
            route.add({JobIndex(data.jobs.size() - 1),
                       route.machine(trimmed(value.substr(0, first))),
                       lines.amount(trimmed(time)),
                       {},
                       lines.number()});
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
    const std::vector<Workcentre> centres = readWorkcentres(machines, found);
    if (centres.empty())
        found.note({Notice::Kind::NoMachineFile});
    RawPlan plan;
    RouteBuilder route;
    readLekinJobs(jobs, plan, route, watch);
    route.finish(plan.data, found);
    // LEKIN has no other way to say that there are no due dates.
    if (std::vector<Job>& all = plan.data.jobs;
        std::all_of(all.begin(), all.end(), [](const Job& job) { return job.due == 0 || !job.hasDueDate(); }))
        for (Job& job : all)
            job.due = noDueDate;
    // A workcentre that is released later is stopped until then.
    for (Machine& machine : plan.data.machines) {
        const auto centre = std::find_if(centres.begin(), centres.end(),
                                         [&](const Workcentre& other) { return other.name == machine.name; });
        if (centre != centres.end() && centre->release > 0)
            machine.calendar.stops = {{0, centre->release}};
    }
    found.instance = completePlan(std::move(plan), options, found);
}

} // namespace jitflow::io
